/** Between an instant and what a `datetime-local` input holds. Empty stands for none. */
import { fromDate, parseDateTime, toCalendarDateTime } from '@internationalized/date';

export function wallClockOf(iso: string, timeZone: string): string {
  const instant = new Date(iso);
  if (Number.isNaN(instant.getTime())) return '';
  return toCalendarDateTime(fromDate(instant, timeZone)).toString().slice(0, 16);
}

export function instantOf(wallClock: string, timeZone: string): string {
  return wallClock && parseDateTime(wallClock).toDate(timeZone).toISOString();
}
