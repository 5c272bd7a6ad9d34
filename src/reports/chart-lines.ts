import { periodBefore } from './periods.ts';
import type { Plan } from './plan.ts';
import type { ReportLine } from './report.ts';

const BARS = 12;
const COLUMNS = { day: 31, month: 24, year: 12 } as const;

export interface ChartLines {
  readonly lines: readonly ReportLine[];
  /** Whether some groups did not fit. */
  readonly isCut: boolean;
}

/** The first few groups; or the latest periods, with the empty ones too, so that time runs evenly. */
export function chartLines({ groups, sums }: Plan, all: readonly ReportLine[]): ChartLines {
  const outer = all.filter(({ keys }) => keys.length === 1);
  const period = groups[0]?.period;
  if (!period) return { lines: outer.slice(0, BARS), isCut: outer.length > BARS };

  const dated = new Map(
    outer.flatMap((line) => {
      const value = line.keys[0]?.value;
      return value === undefined ? [] : [[String(value), line] as const];
    }),
  );
  const periods = [...dated.keys()];
  const nothing = { filters: [], count: 0, sums: sums.map(() => '0') };
  const lines: ReportLine[] = [];
  let value = periods.at(-1) ?? '';
  const hasMore = () => value !== '' && value >= (periods[0] ?? '');
  for (; hasMore() && lines.length < COLUMNS[period]; value = periodBefore(value)) {
    lines.unshift(dated.get(value) ?? { keys: [{ value }], ...nothing });
  }
  return { lines, isCut: hasMore() };
}
