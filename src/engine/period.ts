import { isEmpty } from './document.ts';

/** Date.parse takes other forms too, but each browser in its own way, and in the local zone. */
const ISO_TIME = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;
const WITHOUT_OFFSET = /T[\d:.]+$/;

/**
 * An ISO 8601 time in milliseconds; `absent` when there is none, and NaN when it is unreadable.
 * A time without an offset is UTC, so that device and server agree whatever their zones.
 */
export function instantOf(time: unknown, absent: number): number {
  if (isEmpty(time)) return absent;
  if (typeof time !== 'string' || !ISO_TIME.test(time)) return NaN;
  return Date.parse(WITHOUT_OFFSET.test(time) ? `${time}Z` : time);
}

/** A period includes its start and not its end. An unreadable bound includes nothing. */
export function isWithin(now: number, from: number, until: number): boolean {
  return from <= now && now < until;
}
