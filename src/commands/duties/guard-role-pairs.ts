import { OVERSIGHT } from '../../doctypes/built-in/oversight-settings.ts';
import type { Directory } from '../../engine/directory.ts';
import { rowsOf, textOf } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { Change, Context } from '../context.ts';
import { isCovered, overlapsOf, pairsIn } from './role-pairs.ts';

const DECIDING = ['User', 'Team', 'Role', 'SystemSettings'];

/**
 * No change makes anyone hold a forbidden pair at a moment when they would not have. It is judged
 * by its effect, so it covers every path, and someone who held a pair before it was declared can
 * still be edited.
 */
export async function guardRolePairs(changes: readonly Change[], context: Context): Promise<void> {
  const { access, engine, state, now } = context;
  const deciding = changes.filter(({ doctype, after }) => after && DECIDING.includes(doctype));
  if (deciding.length === 0) return;
  const settings = await state.get(OVERSIGHT);
  const pairs = pairsIn(settings);
  if (!settings || pairs.length === 0) return;

  const { directory } = engine;
  const users = new Set(deciding.flatMap((change) => usersReachedBy(change, directory)));
  const overlaps = (user: string) => overlapsOf(user, pairs, directory, now);
  const after = engine.supposing(deciding, () =>
    [...users].flatMap((user) => overlaps(user).map((overlap) => ({ user, overlap }))),
  );
  const fresh = after.find(({ user, overlap }) => !isCovered(overlap, overlaps(user)));
  if (!fresh) return;
  // Naming the pair would tell a team's leader which other roles a member holds.
  if (!access.fields('read', settings).includes('rolePairs')) fail('duties-kept-apart');
  const { first, second } = fresh.overlap.pair;
  fail('roles-kept-apart', { user: fresh.user, first, second });
}

function usersReachedBy({ doctype, name, after }: Change, directory: Directory): string[] {
  if (doctype === 'User') return [name];
  if (doctype !== 'Team') return [...directory.users.keys()];
  return rowsOf(after, 'members').flatMap((row) => textOf(row, 'user') ?? []);
}
