import { calendarDay } from '../words/calendar-day.ts';
import { knownZone } from '../words/notation.ts';
import type { Period } from './report.ts';

const LENGTHS = { year: 4, month: 7, day: 10 } as const;
const DAY = 86_400_000;

/** The period that a date falls in; or an instant, in the given time zone. */
export function periodReader(period: Period, zone: string | undefined): (value: string) => string {
  const dayOf = calendarDay(knownZone(zone));
  return (value) => {
    const isInstant = value.length > LENGTHS.day && !Number.isNaN(Date.parse(value));
    return (isInstant ? dayOf(Date.parse(value)) : value).slice(0, LENGTHS[period]);
  };
}

/** The first and the last day of `2026`, `2026-03` or `2026-03-31`. */
export function daysOf(key: string): [first: string, last: string] {
  const first = `${key}-01-01`.slice(0, LENGTHS.day);
  if (key.length !== LENGTHS.month) return [first, `${key}-12-31`.slice(0, LENGTHS.day)];
  const end = new Date(first);
  end.setUTCMonth(end.getUTCMonth() + 1, 0);
  return [first, `${key}-${end.getUTCDate()}`];
}

export function periodBefore(key: string): string {
  const eve = new Date(Date.parse(daysOf(key)[0]) - DAY);
  return eve.toJSON()?.slice(0, key.length) ?? '';
}
