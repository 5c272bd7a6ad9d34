import { notationOf } from '../../words/notation.ts';

const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;
const A_WEEK_MS = 604_800_000;

export type Formats = ReturnType<typeof formatsFor>;

/** A locale's notation, with what only screens need. */
export function formatsFor(locale: string, zone?: string) {
  const notation = notationOf(locale, zone);
  const { dates, datetime } = notation;
  const relative = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
  const list = new Intl.ListFormat(locale);
  const day = dates({ dateStyle: 'medium' });
  const clock = dates({ timeStyle: 'short' });

  return {
    ...notation,
    decimalMark: notation.number(0.5).charAt(1),
    list: (items: readonly string[]): string => list.format(items),
    /** The time alone if it is today. */
    moment: (iso: string, now: number): string =>
      day(iso) === day(new Date(now).toISOString()) ? clock(iso) : datetime(iso),
    /** Undefined within the last minute. */
    ago(iso: string, now: number): string | undefined {
      const elapsed = now - Date.parse(iso);
      if (elapsed >= A_WEEK_MS) return day(iso);
      const unit = UNITS.find(([, length]) => elapsed >= length);
      return unit && relative.format(-Math.floor(elapsed / unit[1]), unit[0]);
    },
  };
}
