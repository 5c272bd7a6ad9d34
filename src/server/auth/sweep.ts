import { sessionLifetime } from '../../doctypes/auth-policy.ts';
import type { Company } from '../company/company.ts';
import type { Transaction } from '../company/transaction.ts';
import { sweepDevices } from '../devices/contact.ts';
import { SERVER_ORIGIN } from '../storage/log.ts';

const MINUTE = 60_000;
const SESSIONS_KEPT = 30 * 24 * 60 * MINUTE;
/** Keeps each write short. What is left waits for the next sweep. */
const BATCH = 200;

/** Returns what stops it, once the sweep under way is done. */
export function sweepRegularly(company: Company): () => Promise<void> {
  let running = Promise.resolve();
  const timer = setInterval(() => {
    running = running
      .then(() => sweep(company))
      .catch((error: unknown) => company.logger.warn(error));
  }, MINUTE).unref();
  return () => {
    clearInterval(timer);
    return running;
  };
}

/** Tidies what time has ended. No refusal waits for this: each request judges the clock itself. */
export function sweep(company: Company): Promise<void> {
  return company.write(async (transaction) => {
    const { db, now } = transaction;
    const policy = await transaction.authPolicy();
    const ago = (span: number): string => new Date(Math.max(0, +now - span)).toISOString();
    await markLapsed(transaction, ago(sessionLifetime(policy)));
    await forgetSessions(transaction, ago(SESSIONS_KEPT));
    await sweepDevices(transaction);
    await db.deleteFrom('challenges').where('expires_at', '<', ago(0)).execute();
    await db
      .deleteFrom('failures')
      .where('last_at', '<', ago(policy.lockoutDuration * MINUTE))
      .execute();
  });
}

async function markLapsed(transaction: Transaction, before: string): Promise<void> {
  const { db } = transaction;
  const lapsed = await db
    .selectFrom('sessions')
    .select('id')
    .where('state', '=', 'live')
    .where('renewed_at', '<=', before)
    .limit(BATCH)
    .execute();
  for (const { id } of lapsed) {
    await db.updateTable('sessions').set({ state: 'lapsed' }).where('id', '=', id).execute();
    await transaction.annotate({ doctype: 'Session', name: id }, { isValid: false });
  }
}

/** A device's last session stays for as long as the device is enrolled, to revoke it by. */
async function forgetSessions(transaction: Transaction, before: string): Promise<void> {
  const { db } = transaction;
  const old = await db
    .selectFrom('sessions')
    .innerJoin('enrolments', 'enrolments.id', 'sessions.enrolment')
    .select('sessions.id')
    .where('state', '!=', 'live')
    .where('renewed_at', '<', before)
    .where((where) =>
      where.or([
        where('standing', '=', 'revoked'),
        where.exists(
          where
            .selectFrom('sessions as later')
            .select('later.id')
            .whereRef('later.enrolment', '=', 'sessions.enrolment')
            .whereRef('later.renewed_at', '>', 'sessions.renewed_at'),
        ),
      ]),
    )
    .limit(BATCH)
    .execute();
  for (const { id } of old) {
    const ref = { doctype: 'Session', name: id };
    const doc = await transaction.get(ref);
    if (doc) await transaction.store({ ...ref, before: doc, after: undefined }, SERVER_ORIGIN);
    await db.deleteFrom('sessions').where('id', '=', id).execute();
  }
}
