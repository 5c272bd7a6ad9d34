import { type Document, type Ref, type Values, textOf } from '../../engine/document.ts';
import { type ShareRecord, shareRecord } from '../../engine/records.ts';
import { type Right, bitOf } from '../../engine/rights.ts';
import { expiryOf, rightsOfShare } from '../../engine/shares.ts';
import { fail } from '../../errors/failure.ts';
import type { Context } from '../context.ts';
import { refOf } from '../links.ts';
import { findVisible, requireFilled, requireRight } from '../rights.ts';
import { momentsOf } from './moments.ts';
import type { Policy } from './policy.ts';

const SHAREABLE: readonly Right[] = ['read', 'write', 'share', 'submit'];

export const docSharePolicy: Policy = {
  prepare: (after, before, { author }) => (before ? after : { ...after, sharedBy: author }),

  async authorize(share, action, context) {
    if (action === 'delete' && context.access.can('delete', share)) return;
    requireFilled(share, ['shareDocType', 'shareName']);
    await findShareable(targetOf(share), context);
  },

  async guard({ after }, context) {
    if (!after) return;
    const { access, author } = context;
    const share = shareRecord(after);
    if ([share.user, share.team, share.everyone].filter(Boolean).length !== 1) {
      fail('share-needs-one-holder');
    }
    if (share.user === access.user || share.user === author) fail('share-with-self');

    const given = SHAREABLE.filter((right) => rightsOfShare(share) & bitOf(right));
    if (given.length === 0) fail('share-gives-nothing');
    const target = await findShareable(targetOf(after), context);
    const lacking = given.filter((right) => !access.can(right, target));
    if (lacking.length > 0) fail('share-exceeds-own', { ...refOf(target), rights: lacking });
    requireEndInTime(share, given, target, context);
  },
};

export async function findShareable(ref: Ref, context: Context): Promise<Document> {
  const target = await findVisible(ref, 'share', context);
  requireRight(context.access, 'share', target);
  return target;
}

export function targetOf(share: Values): Ref {
  return { doctype: textOf(share, 'shareDocType') ?? '', name: textOf(share, 'shareName') ?? '' };
}

/**
 * What was only lent is lent on for no longer, or two people could keep each other's shares alive.
 * A share that reaches its own maker ends with their role too.
 */
function requireEndInTime(
  share: ShareRecord,
  given: readonly Right[],
  target: Document,
  { access, engine, now }: Context,
): void {
  const reachesSharer = share.everyone || access.teams.some((team) => team === share.team);
  const bound = [...given, 'share' as const].filter(
    (right) => reachesSharer || access.explain(right, target).viaSharing,
  );
  const end = momentsOf([access], now, target).find((moment) => {
    const then = engine.forUser(access.user, { now: moment });
    return bound.some((right) => !then.can(right, target));
  });
  if (end && +end < expiryOf(share)) {
    fail('share-outlasts-own', { ...refOf(target), until: end.toISOString() });
  }
}
