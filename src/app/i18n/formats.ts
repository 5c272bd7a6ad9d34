import { fromDate, parseDateTime, toCalendarDateTime } from '@internationalized/date';

const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;
const A_WEEK_MS = 604_800_000;

export type Formats = ReturnType<typeof formatsFor>;

/** Dates and numbers as a locale writes them. What cannot be read is shown as it came. */
export function formatsFor(locale: string, zone?: string) {
  const timeZone = knownZone(zone);
  const dates = (options: Intl.DateTimeFormatOptions, prefix = '') => {
    const format = new Intl.DateTimeFormat(locale, { timeZone, ...options });
    return (text: string): string => {
      const instant = Date.parse(prefix + text);
      return Number.isNaN(instant) ? text : format.format(instant);
    };
  };
  const numbers = (minimumFractionDigits: number) => {
    const format = new Intl.NumberFormat(locale, {
      minimumFractionDigits,
      maximumFractionDigits: 6,
    });
    // Given as text, money keeps every digit.
    return (value: string | number): string =>
      Number.isNaN(Number(value)) ? String(value) : format.format(value as number);
  };
  const relative = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
  const list = new Intl.ListFormat(locale);
  const day = dates({ dateStyle: 'medium' });
  const clock = dates({ timeStyle: 'short' });
  const datetime = dates({ dateStyle: 'medium', timeStyle: 'short' });

  return {
    number: numbers(0),
    money: numbers(2),
    decimalMark: numbers(0)(0.5).charAt(1),
    /** A calendar date is the same day in every time zone. */
    date: dates({ dateStyle: 'medium', timeZone: 'UTC' }),
    time: dates({ timeStyle: 'short', timeZone: undefined }, '2000-01-01T'),
    datetime,
    /** An instant as a `datetime-local` input holds it, and back. Empty stands for none. */
    wallClock(iso: string): string {
      const instant = new Date(iso);
      if (Number.isNaN(instant.getTime())) return '';
      return toCalendarDateTime(fromDate(instant, timeZone)).toString().slice(0, 16);
    },
    instant: (wallClock: string): string =>
      wallClock && parseDateTime(wallClock).toDate(timeZone).toISOString(),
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

/** The device's own zone stands in for none, and for one that this browser does not know. */
function knownZone(timeZone: string | undefined): string {
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    return knownZone(undefined);
  }
}
