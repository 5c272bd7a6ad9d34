import { type Document, type Ref, rowsOf, textOf } from '../../engine/document.ts';
import { ADMINISTRATOR } from '../../engine/role-names.ts';
import { fail } from '../../errors/failure.ts';
import type { Change, Context } from '../context.ts';
import { keyOf } from '../links.ts';
import { periodsOf } from './assignments.ts';

/**
 * Some enabled user must hold Administrator now and with no end. A company that already lacks one,
 * as after an import, is at least left no worse off.
 */
export async function guardLastAdministrator(change: Change, context: Context): Promise<void> {
  const { state } = context;
  if (!change.before || !state.isWhole('User') || !state.isWhole('Team')) return;
  const linking = await state.linksTo({ doctype: 'Role', name: ADMINISTRATOR });
  const holders = [...linking, change].filter(({ doctype }) => ['User', 'Team'].includes(doctype));

  const after = await lastsUntil(holders, context, async (ref) =>
    keyOf(ref) === keyOf(change) ? change.after : state.get(ref),
  );
  if (after < Infinity && after < (await lastsUntil(holders, context, (ref) => state.get(ref)))) {
    fail('last-administrator');
  }
}

/** When the longest current tenure of an enabled Administrator ends. */
async function lastsUntil(
  holders: readonly Ref[],
  { now }: Context,
  get: (ref: Ref) => Promise<Document | undefined>,
): Promise<number> {
  let last = +now;
  for (const ref of holders) {
    const holder = await get(ref);
    const period = periodsOf(holder).find(
      ({ role, from, until }) => role === ADMINISTRATOR && from <= +now && until > last,
    );
    if (!period) continue;
    const users =
      ref.doctype === 'User'
        ? [ref.name]
        : rowsOf(holder, 'members').flatMap((row) => textOf(row, 'user') ?? []);
    for (const name of users) {
      if ((await get({ doctype: 'User', name }))?.enabled) last = period.until;
    }
  }
  return last;
}
