import type { Transaction } from '../company/transaction.ts';
import type { Mail, MailTables } from './mail.ts';

export type QueuedMail = MailTables['mail'];

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
/** Longer than any attempt can take, so only a process that died leaves its message to another. */
const LEASE = 5 * MINUTE;
const FIRST_RETRY = 30_000;
const KEPT = 14 * DAY;
const UNASKED_PER_HOUR = 3;

/** Queues a message to one address. It is sent only if the transaction commits. */
export async function queueMail(
  transaction: Transaction,
  recipient: string,
  mail: Mail,
  sender: string | null = null,
) {
  const { db, now } = transaction;
  const queued: QueuedMail = {
    id: crypto.randomUUID(),
    kind: mail.kind,
    recipient,
    sender,
    content: JSON.stringify(mail),
    status: 'waiting',
    attempts: 0,
    queued_at: now.toISOString(),
    due_at: now.toISOString(),
    give_up_at: after(now, patienceFor(mail)),
    error: null,
  };
  await db.insertInto('mail').values(queued).execute();
  transaction.hasNews = true;
  return queued;
}

/** For what a stranger can ask for: past a few an hour it queues nothing, so no inbox is flooded. */
export async function queueSparingly(transaction: Transaction, recipient: string, mail: Mail) {
  const recent = await transaction.db
    .selectFrom('mail')
    .select('id')
    .where((where) => where.and({ recipient, kind: mail.kind }))
    .where('queued_at', '>', after(transaction.now, -HOUR))
    .execute();
  if (recent.length < UNASKED_PER_HOUR) await queueMail(transaction, recipient, mail);
}

/** How many recipients one user, or all together, emailed documents to in the last 24 hours. */
export async function countSent({ db, now }: Transaction, sender?: string): Promise<number> {
  const { count } = await db
    .selectFrom('mail')
    .select(({ fn }) => fn.countAll().as('count'))
    .where((row) => (sender ? row('sender', '=', sender) : row('sender', 'is not', null)))
    .where('queued_at', '>', after(now, -DAY))
    .executeTakeFirstOrThrow();
  return Number(count);
}

export function mailIn({ content }: QueuedMail): Mail {
  return JSON.parse(String(content)) as Mail;
}

/** Someone is waiting at a screen for a code, so it goes before any backlog. */
export function nextDue({ db, now }: Pick<Transaction, 'db' | 'now'>) {
  return db
    .selectFrom('mail')
    .selectAll()
    .where('status', '=', 'waiting')
    .where('due_at', '<=', now.toISOString())
    .orderBy((row) => row('kind', '=', 'code'), 'desc')
    .orderBy('due_at')
    .limit(1)
    .executeTakeFirst();
}

/** Writes take turns across processes, so one alone gets each message. */
export async function take(transaction: Transaction, queued: QueuedMail): Promise<QueuedMail> {
  const taken = { attempts: queued.attempts + 1, due_at: after(transaction.now, LEASE) };
  // With no error on it, `retryNow` leaves it to this process.
  await transaction.db
    .updateTable('mail')
    .set({ ...taken, error: null })
    .where('id', '=', queued.id)
    .execute();
  return { ...queued, ...taken };
}

export async function settle(
  transaction: Transaction,
  queued: QueuedMail,
  status: Exclude<QueuedMail['status'], 'waiting'>,
  error: string | null = null,
): Promise<void> {
  const { db, now } = transaction;
  const { id, sender, recipient: to } = queued;
  const lost = status === 'failed' ? mailIn(queued) : undefined;
  if (sender && lost?.kind === 'document') {
    await queueMail(transaction, sender, { kind: 'undelivered', subject: lost.subject, to });
  }
  await db.updateTable('mail').set({ status, error, content: null }).where('id', '=', id).execute();
  await db
    .deleteFrom('mail')
    .where('status', 'in', ['sent', 'failed', 'dropped'])
    .where('due_at', '<', after(now, -KEPT))
    .execute();
}

/** Each wait is twice the last, up to an hour. */
export async function retryLater(transaction: Transaction, queued: QueuedMail, error: string) {
  const wait = Math.min(FIRST_RETRY * 2 ** (queued.attempts - 1), HOUR);
  const due_at = after(transaction.now, wait);
  if (due_at >= queued.give_up_at) return settle(transaction, queued, 'failed', error);
  await transaction.db
    .updateTable('mail')
    .set({ due_at, error })
    .where('id', '=', queued.id)
    .execute();
}

/** When the mail settings change, what failed under the old ones need not wait its turn. */
export async function retryNow({ db, now }: Transaction): Promise<void> {
  await db
    .updateTable('mail')
    .set({ due_at: now.toISOString() })
    .where('status', '=', 'waiting')
    .where('error', 'is not', null)
    .execute();
}

function patienceFor(mail: Mail): number {
  if (mail.kind === 'code') return mail.minutes * MINUTE;
  if (mail.kind === 'test') return FIRST_RETRY;
  return mail.kind === 'reset' ? HOUR : 3 * DAY;
}

function after(now: Date, milliseconds: number): string {
  return new Date(+now + milliseconds).toISOString();
}
