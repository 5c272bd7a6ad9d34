import { type Failure, failure } from '../../errors/failure.ts';
import type { ClientInfo } from '../auth/client-info.ts';
import type { Enrolment } from '../auth/enrolments.ts';
import { type Actor, execute } from '../company/execute.ts';
import type { PreparedSecrets } from '../company/secrets.ts';
import { type Attempt, blaming } from './faults.ts';
import { type Kept, type Outcome, findOutcome, openOutcomes, storeOutcome } from './outcomes.ts';
import { awaitsSecondFactor, isProved } from './password-alone.ts';

/** One enrolment's work, within one write. */
export interface Hearing extends Attempt {
  readonly enrolment: string;
  readonly client: ClientInfo;
}

type Key = Pick<Outcome, 'id' | 'seq'>;

interface Verdict {
  readonly status: Outcome['status'];
  readonly error?: Failure;
}

/** Runs a command under its author's rights of this moment, if it may run, and stores its outcome. */
export async function judge(hearing: Hearing, key: Key, kept: Kept, secrets?: PreparedSecrets) {
  const verdict = await blaming(hearing, key.id, () => verdictOn(hearing, key, kept, secrets));
  const { transaction } = hearing;
  // A code given later in the same session says nothing of who made this.
  const keepsSession =
    verdict.status !== 'applied' &&
    (await isProved(transaction, await authorOf(hearing), kept.session));
  const session = keepsSession ? kept.session : undefined;
  await record(hearing, key, verdict, { ...kept, session, judgedAt: transaction.head.position });
}

export function record(hearing: Hearing, { id, seq }: Key, verdict: Verdict, content?: unknown) {
  const { enrolment, transaction } = hearing;
  const { status, error } = verdict;
  const at = transaction.now.toISOString();
  // The log does not grow by it, yet reviewers and its author should hear.
  if (status !== 'applied') transaction.hasNews = true;
  return storeOutcome(transaction, { enrolment, id, seq, status, at }, { content, error });
}

/** Judges again whatever no longer has anything to wait for. */
export async function releaseWaiting(hearing: Hearing): Promise<void> {
  for (let hasMoved = true; hasMoved;) {
    hasMoved = false;
    for (const outcome of await openOutcomes(hearing.transaction.db, hearing.enrolment)) {
      const { status, kept } = outcome;
      if (status !== 'waiting' || !kept) continue;
      const obstacle = await obstacleTo(hearing, kept);
      if (obstacle?.status === 'waiting') continue;
      hasMoved = true;
      // Its author must learn that the password is gone, so it does not go through by itself.
      if (obstacle || !kept.lostSecrets) await judge(hearing, outcome, kept);
      else await record(hearing, outcome, { status: 'refused', error: failure('secret-not-kept') });
    }
  }
}

/** Asked each time: a command can end its own enrolment's standing, or rename its user. */
export function authorOf({ transaction, enrolment }: Hearing): Promise<Enrolment> {
  const { db } = transaction;
  return transaction.remember('enrolments', enrolment, () =>
    db.selectFrom('enrolments').selectAll().where('id', '=', enrolment).executeTakeFirstOrThrow(),
  );
}

export function actorFor(author: Enrolment, kept: Kept, client: ClientInfo): Actor {
  return {
    user: author.user_name,
    origin: author.id,
    seriesPart: author.series_part,
    seen: kept.seen,
    device: author.device,
    deviceTime: kept.at,
    address: client.address,
  };
}

export async function obstacleTo(
  { transaction, enrolment }: Hearing,
  { dependsOn }: Kept,
): Promise<Verdict | undefined> {
  let obstacle: Verdict | undefined;
  for (const command of dependsOn) {
    const status = (await findOutcome(transaction, enrolment, command))?.status ?? 'discarded';
    // Run by itself, it might submit half an invoice, or edit a stranger's document of that name.
    if (status === 'discarded') return { status: 'refused', error: failure('dependency-gone') };
    if (status === 'applied') continue;
    obstacle ??= { status: 'waiting', error: failure('dependency-not-applied', { command }) };
  }
  return obstacle;
}

async function verdictOn(
  hearing: Hearing,
  { id }: Key,
  kept: Kept,
  secrets: PreparedSecrets | undefined,
): Promise<Verdict> {
  const author = await authorOf(hearing);
  if (author.standing !== 'active') return { status: 'held' };
  const obstacle = await obstacleTo(hearing, kept);
  if (obstacle) return obstacle;
  const fault = hearing.faults.get(id);
  if (fault) return { status: 'refused', error: fault };
  const actor = actorFor(author, kept, hearing.client);
  if (await awaitsSecondFactor(hearing.transaction, author, kept, actor)) {
    return { status: 'held', error: failure('made-without-second-factor') };
  }
  const result = await execute(hearing.transaction, kept.command, actor, secrets);
  return result.ok ? { status: 'applied' } : { status: 'refused', error: result.error };
}
