import { textOf } from '../engine/document.ts';
import { calendarDay } from '../words/calendar-day.ts';
import type { State } from './context.ts';

/** The date in the user's time zone. Undefined if they have none that this machine knows. */
export async function todayOf(
  user: string,
  state: Pick<State, 'get'>,
  now: Date,
): Promise<string | undefined> {
  const timeZone = textOf(await state.get({ doctype: 'User', name: user }), 'timeZone');
  if (timeZone === undefined) return undefined;
  try {
    return calendarDay(timeZone)(now);
  } catch {
    return undefined;
  }
}
