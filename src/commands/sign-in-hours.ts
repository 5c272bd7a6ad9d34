import { type Values, textOf } from '../engine/document.ts';
import { fail } from '../errors/failure.ts';

/**
 * Refuses a sign-in outside a User's hours, which run from `loginAfter` up to `loginBefore` in their
 * own time zone. Hours that end before they start run across midnight.
 */
export function requireSignInHours(user: Values | undefined, now: number): void {
  const from = textOf(user, 'loginAfter')?.slice(0, 5) ?? '00:00';
  const to = textOf(user, 'loginBefore')?.slice(0, 5) ?? '24:00';
  const timeZone = textOf(user, 'timeZone') ?? 'UTC';
  const clock = { timeZone, hourCycle: 'h23', hour: '2-digit', minute: '2-digit' } as const;
  const time = new Intl.DateTimeFormat('en-GB', clock).format(now);
  const isWithin = from < to ? from <= time && time < to : from <= time || time < to;
  if (!isWithin) fail('outside-hours', { opens: from, closes: to, timeZone });
}
