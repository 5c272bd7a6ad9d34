/** Prints a benchmark's figures, and counts the targets that they miss. */
export class Report {
  missed = 0;

  heading(text) {
    console.log(`\n${text}`);
  }

  /** `target` is `{ atLeast }` or `{ atMost }`, in the figure's unit. */
  figure(label, value, unit, target) {
    const digits = value >= 100 ? 0 : value >= 10 ? 1 : value >= 1 ? 2 : 3;
    const line = `  ${label.padEnd(58)}${value.toFixed(digits).padStart(9)} ${unit.padEnd(5)}`;
    if (!target) return console.log(line.trimEnd());
    const { atLeast = -Infinity, atMost = Infinity } = target;
    const isMet = value >= atLeast && value <= atMost;
    const bound = 'atLeast' in target ? `at least ${atLeast}` : `at most ${atMost}`;
    if (!isMet) this.missed++;
    console.log(`${line} ${isMet ? 'meets' : 'MISSES'} ${bound}`);
  }
}
