import type { UserAccess } from '../../engine/access.ts';
import type { Document, Ref } from '../../engine/document.ts';
import { recordsIn } from '../../engine/holder-index.ts';
import { RIGHTS } from '../../engine/rights.ts';
import { fail } from '../../errors/failure.ts';
import type { Change, Context } from '../context.ts';
import { isWider } from './is-wider.ts';
import { momentsOf } from './moments.ts';

/**
 * Only Administrator makes a change that widens their own access, now or at any later time.
 * It is judged by its effect, so no path to it needs a rule of its own.
 */
export async function guardWidening(changes: readonly Change[], context: Context): Promise<void> {
  const { access, engine, state, now } = context;
  if (access.isAdministrator) return;
  const deciding = changes.filter((change) => decidesAccess(change, context));
  if (deciding.length === 0) return;

  const pairAt = (moment: Date): [UserAccess, UserAccess] => {
    const ask = (): UserAccess => engine.forUser(access.user, { now: moment });
    return [ask(), engine.supposing(deciding, ask)];
  };
  const knows = (type: string): boolean =>
    engine.schema.get(type)?.parentField === undefined || state.isWhole(type);
  const pair = pairAt(now);
  if (momentsOf(pair, now).some((moment) => isWider(...pairAt(moment), knows)))
    fail('widens-own-access');

  for (const ref of newlyShared(...pair)) {
    const doc = await state.get(ref);
    if (doc && momentsOf(pair, now, doc).some((moment) => gainsOn(doc, ...pairAt(moment)))) {
      fail('widens-own-access');
    }
  }
}

/** A share is capped by its own policy. A new or deleted node of a tree moves no other. */
function decidesAccess({ doctype, before, after }: Change, { engine }: Context): boolean {
  const parentField = engine.schema.get(doctype)?.parentField;
  if (parentField !== undefined) {
    return !!before && !!after && before[parentField] !== after[parentField];
  }
  return doctype !== 'DocShare' && engine.directory.doctypes.includes(doctype);
}

/** The documents whose shares reach the user through a team that they join. */
function newlyShared(before: UserAccess, after: UserAccess): Ref[] {
  const joined = after.teams.filter((team) => !before.teams.includes(team));
  if (joined.length === 0) return [];
  return recordsIn([...after.profile.shares.values()].flat())
    .filter(({ team }) => team !== undefined && joined.includes(team))
    .map((share) => ({ doctype: share.shareDocType, name: share.shareName }));
}

function gainsOn(doc: Document, before: UserAccess, after: UserAccess): boolean {
  return RIGHTS.some((right) => after.can(right, doc) && !before.can(right, doc));
}
