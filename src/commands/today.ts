import { textOf } from '../engine/document.ts';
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
    const options = { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' } as const;
    const parts = new Intl.DateTimeFormat('en', options).formatToParts(now);
    const part = (type: string) => parts.find((each) => each.type === type)?.value;
    return `${part('year')}-${part('month')}-${part('day')}`;
  } catch {
    return undefined;
  }
}
