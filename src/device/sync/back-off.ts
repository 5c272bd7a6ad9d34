const FIRST = 1_000;
const LONGEST = 60_000;

/** Doubles with each failure. The jitter keeps a shop's tablets from all returning at once. */
export function backOff(failures: number, random: () => number): number {
  const ceiling = Math.min(LONGEST, FIRST * 2 ** failures);
  return ceiling / 2 + (ceiling / 2) * random();
}
