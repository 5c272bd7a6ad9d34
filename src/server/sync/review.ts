import type { Command } from '../../commands/command.ts';
import { settled } from '../../commands/conflicts.ts';
import { making } from '../../commands/subject.ts';
import { type Failure, KeywardError, fail } from '../../errors/failure.ts';
import { dependantsOf } from '../../protocol/dependants.ts';
import type { ReviewRequest } from '../../protocol/review.ts';
import { findEnrolment } from '../auth/enrolments.ts';
import type { Caller } from '../auth/sessions.ts';
import type { Company } from '../company/company.ts';
import { execute } from '../company/execute.ts';
import { NO_SECRETS, type PreparedSecrets, prepareSecrets } from '../company/secrets.ts';
import { describeDevice, isLost } from '../devices/describe.ts';
import { writeDespiteFaults } from './faults.ts';
import { followCorrection } from './follow-correction.ts';
import { noteGivenName } from './given-names.ts';
import { type Hearing, actorFor, authorOf, obstacleTo, record, releaseWaiting } from './judge.ts';
import { type Kept, type Outcome, findOutcome, openOutcomes } from './outcomes.ts';
import { itemsOf } from './review-list.ts';
import { auditCorrection, requireSameSubject } from './reviewer-correction.ts';
import { discard, withoutGone } from './settle.ts';

/**
 * Discards someone's unapplied commands, or applies them under the reviewer's rights. Only what the
 * reviewer was shown borrows those rights: any other dependant goes on under its author's own.
 */
export async function review(company: Company, request: ReviewRequest, caller: Caller) {
  const { enrolment, corrected, secrets = {} } = request;
  const prepared = corrected ? await prepareSecrets(corrected.doctype, secrets) : NO_SECRETS;
  const result = await writeDespiteFaults(company, async (attempt) => {
    const { transaction } = attempt;
    const { db, engine } = transaction;
    const author = (await findEnrolment(db, enrolment)) ?? fail('problem-changed');
    const access = transaction.accessOf(caller.user);
    const reviewer = { db, engine, access, enrolment: caller.enrolment.id, digest: company.digest };
    const shown = new Map((await itemsOf(reviewer, author)).map((item) => [item.id, item]));
    // What they may not see answers as what is not there.
    if (request.items.some(({ id, digest }) => shown.get(id)?.digest !== digest))
      fail('problem-changed');

    const hearing = { ...attempt, enrolment, client: caller.client };
    for (const [index, id] of [...new Set(request.items.map((item) => item.id))].entries()) {
      const outcome = (await findOutcome(transaction, enrolment, id)) ?? fail('problem-changed');
      if (request.action === 'discard') {
        await discard(hearing, outcome, caller.user);
        continue;
      }
      // A choice could drop the very edits that are hidden from the reviewer.
      const amendments = index === 0 && !shown.get(id)?.isPartial ? { ...request, prepared } : {};
      const error = await apply(hearing, outcome, caller.user, amendments);
      // A refusal commits too, with its audit entry. It tells of the reviewer, so it is not kept.
      if (error && index === 0) return { refusal: error };
    }
    await releaseWaiting(hearing);
    if (await isLost(transaction, author.device)) await describeDevice(transaction, author.device);
    const listed = new Set(request.items.map(({ id }) => id));
    return { left: (await openOutcomes(db, enrolment)).filter(({ id }) => listed.has(id)).length };
  });
  if (result.refusal) throw new KeywardError(result.refusal);
  return { left: result.left };
}

type Amendments = Pick<ReviewRequest, 'choices' | 'newName' | 'corrected'> & {
  readonly prepared?: PreparedSecrets;
};

async function apply(
  hearing: Hearing,
  outcome: Outcome,
  reviewer: string,
  amendments: Amendments,
): Promise<Failure | undefined> {
  const { transaction, enrolment, client } = hearing;
  if (!outcome.kept) return outcome.error;
  const first = await withoutGone(hearing, outcome, outcome.kept);
  const obstacle = await obstacleTo(hearing, first);
  // Held work is not judged until now, so this may be the first word that its basis has gone.
  if (obstacle?.status === 'refused') await record(hearing, outcome, obstacle);
  if (obstacle) return obstacle.error;

  const kept: Kept = { ...first, command: amended(first.command, amendments, transaction.head) };
  const actor = { ...actorFor(await authorOf(hearing), kept, client), reviewer };
  const stored = await transaction.get(first.command);
  const result = await execute(transaction, kept.command, actor, amendments.prepared);
  if (!result.ok) return result.error;
  if (amendments.corrected)
    await auditCorrection(transaction, actor, stored, [first.command, kept.command]);
  if (kept.command !== first.command) {
    const dependants = dependantsOf(outcome.id, await openOutcomes(transaction.db, enrolment));
    await followCorrection(hearing, first, kept, dependants);
    const commands = [outcome, ...dependants].map(({ id }) => id);
    await noteGivenName(hearing, [first.command, kept.command], commands);
  }
  await record(hearing, outcome, { status: 'applied' });
  return undefined;
}

function amended(
  command: Command,
  { choices, newName, corrected }: Amendments,
  { position }: { position: number },
): Command {
  if (corrected) return requireSameSubject(command, corrected);
  if (newName !== undefined) return making(command, newName);
  if (choices === undefined) return command;
  if (command.type === 'update') return settled(command, choices, position);
  // No choices to make: the reviewer has looked at the document again, and means it as it is now.
  return 'base' in command ? { ...command, base: position } : command;
}
