import type { Document } from '../../engine/document.ts';
import type { UnshareCommand } from '../command.ts';
import type { Change, Context } from '../context.ts';
import { keyOf } from '../links.ts';
import { findShareable, targetOf } from '../policies/doc-share.ts';
import { removed } from '../stamp.ts';

/** Succeeds alike whether or not there is such a share, so it tells nothing of other people's. */
export async function unshare(command: UnshareCommand, context: Context): Promise<Change[]> {
  const { access, state } = context;
  const managesShares = access.canAny('delete', 'DocShare');
  const target = await state.get(command);
  const isSharer = target && access.can('select', target) && access.can('share', target);
  if (!isSharer && !managesShares) await findShareable(command, context);

  const changes: Change[] = [];
  for (const from of await state.linksTo(command)) {
    const share = from.doctype === 'DocShare' ? await state.get(from) : undefined;
    if (!share || keyOf(targetOf(share)) !== keyOf(command) || !isFor(command, share)) continue;
    if (isSharer || access.can('delete', share)) changes.push(removed(share));
  }
  return changes;
}

function isFor({ user, team, everyone }: UnshareCommand, share: Document): boolean {
  if (user === undefined && team === undefined && everyone === undefined) return true;
  return (
    (user !== undefined && share.user === user) ||
    (team !== undefined && share.team === team) ||
    (everyone === true && share.everyone === true)
  );
}
