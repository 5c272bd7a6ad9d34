const STEPS = [1, 2, 5, 10];
const INTERVALS = 4;

const percent = (share: number): string => `${share * 100}%`;

/** An axis that always holds zero, so that lengths compare truly. With ticks, it ends on round ones. */
export function scaleFor(values: readonly number[], hasTicks: boolean) {
  const [least, most] = [Math.min(0, ...values), Math.max(0, ...values)];
  const rough = (most - least || 1) / INTERVALS;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const round = unit * (STEPS.find((each) => each * unit >= rough) ?? 10);
  // There is no half of a document.
  const step = values.every(Number.isInteger) ? Math.max(1, round) : round;
  const first = Math.floor(least / step);
  const last = Math.max(first + 1, Math.ceil(most / step));
  const [low, high] = hasTicks ? [first * step, last * step] : [least, most];
  const share = (value: number): number => (value - low) / (high - low || 1);
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step),
    position: (value: number): string => percent(share(value)),
    /** Where a value's bar starts, and how long it is. */
    extent: (value: number): [string, string] => [
      percent(share(Math.min(0, value))),
      percent(Math.abs(share(value) - share(0))),
    ],
  };
}
