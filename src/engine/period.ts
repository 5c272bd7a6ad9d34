import { isEmpty } from './document.ts';

/** Date.parse takes other forms too, but each browser in its own way, and in the local zone. */
const ISO_TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:Z|([+-]\d\d):?(\d\d))?)?$/;

/**
 * An ISO 8601 time in milliseconds; `absent` when there is none, and NaN when it is unreadable.
 * A time without an offset is UTC, so that device and server agree whatever their zones.
 */
export function instantOf(time: unknown, absent: number): number {
  if (isEmpty(time)) return absent;
  const [, day, clock = '00:00', hours = '+00', minutes = '00'] =
    (typeof time === 'string' && ISO_TIME.exec(time)) || [];
  return day === undefined ? NaN : Date.parse(`${day}T${clock}${hours}:${minutes}`);
}

/** A period includes its start and not its end. An unreadable bound includes nothing. */
export function isWithin(now: number, from: number, until: number): boolean {
  return from <= now && now < until;
}
