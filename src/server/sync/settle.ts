import { refOf } from '../../commands/links.ts';
import { failure } from '../../errors/failure.ts';
import { dependantsOf } from '../../protocol/dependants.ts';
import type { Settlement } from '../../protocol/entry.ts';
import type { PreparedSecrets } from '../company/secrets.ts';
import { followCorrection } from './follow-correction.ts';
import { type Hearing, authorOf, judge, record, releaseWaiting } from './judge.ts';
import { type Kept, type Outcome, findOutcome, isOpen, openOutcomes } from './outcomes.ts';

/** An author's word on their own unapplied commands. What someone settled first stays settled. */
export async function settle(hearing: Hearing, { action, entries, session }: Settlement) {
  const { standing } = await authorOf(hearing);
  for (const id of entries) {
    const outcome = await findOutcome(hearing.transaction, hearing.enrolment, id);
    if (!outcome || !isOpen(outcome)) continue;
    if (action === 'retry') await retry(hearing, outcome, session);
    // Whoever holds a device that was shut out must not be able to clear the review list.
    else if (standing === 'active') await discard(hearing, outcome);
  }
  await releaseWaiting(hearing);
}

/**
 * Puts a corrected command in the place of the first, under its id, so that its dependants follow.
 * The correction's own entry gets an outcome too, so that it is carried out once.
 */
export async function correct(
  hearing: Hearing,
  correction: { id: string; seq: number; replaces: string; kept: Kept; secrets: PreparedSecrets },
): Promise<void> {
  const { replaces, kept } = correction;
  const { db } = hearing.transaction;
  const first = await findOutcome(hearing.transaction, hearing.enrolment, replaces);
  if (first?.status === 'applied') {
    const error = failure('already-applied');
    return record(hearing, correction, { status: 'refused', error }, kept);
  }
  // A device that was shut out must not be able to write over what awaits review.
  if ((await authorOf(hearing)).standing !== 'active') return judge(hearing, correction, kept);
  const dependants = dependantsOf(replaces, await openOutcomes(db, hearing.enrolment));
  if (first?.kept) await followCorrection(hearing, first.kept, kept, dependants);
  // It must not wait for what waits for it.
  const later = new Set([replaces, ...dependants.map(({ id }) => id)]);
  const dependsOn = kept.dependsOn.filter((id) => !later.has(id));
  const key = { id: replaces, seq: first?.seq ?? correction.seq };
  await judge(hearing, key, { ...kept, dependsOn }, correction.secrets);
  await record(hearing, correction, { status: 'applied' });
  await releaseWaiting(hearing);
}

/** Its content stays in the database, though no list shows it any more. */
export async function discard(hearing: Hearing, outcome: Outcome, reviewer?: string) {
  const { user_name: user, device } = await authorOf(hearing);
  await record(hearing, outcome, { status: 'discarded', error: outcome.error });
  await hearing.transaction.audit({
    action: 'discard',
    user,
    reviewer,
    device,
    address: hearing.client.address,
    ...(outcome.kept && refOf(outcome.kept.command)),
  });
}

/** Someone who was told that its basis is gone, and sends it all the same, means it to run without. */
export async function withoutGone(hearing: Hearing, { error }: Outcome, kept: Kept): Promise<Kept> {
  if (error?.code !== 'dependency-gone') return kept;
  const open = await openOutcomes(hearing.transaction.db, hearing.enrolment);
  return { ...kept, dependsOn: kept.dependsOn.filter((id) => open.some((each) => each.id === id)) };
}

async function retry(hearing: Hearing, outcome: Outcome, session: string | undefined) {
  const kept = outcome.kept && { ...outcome.kept, session };
  if (kept) await judge(hearing, outcome, await withoutGone(hearing, outcome, kept));
}
