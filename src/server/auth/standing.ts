import type { Transaction } from '../company/transaction.ts';
import { awaitArrival } from '../devices/revocations.ts';

type Which = { readonly id: string } | { readonly user_name: string } | { readonly device: string };

/** Ends the sessions of some enrolments, and their right to start another. Nothing lifts `revoked`. */
export async function setStanding(
  transaction: Transaction,
  which: Which,
  standing: 'stale' | 'revoked',
  except = '',
): Promise<void> {
  const enrolments = await transaction.db
    .updateTable('enrolments')
    .set({ standing })
    .where((where) => where.and(which))
    .where('standing', '!=', 'revoked')
    .where('id', '!=', except)
    .returningAll()
    .execute();
  const cause = standing === 'revoked' ? 'shut-out' : 'signed-out';
  for (const enrolment of enrolments) {
    await endSessions(transaction, enrolment.id);
    await awaitArrival(transaction, enrolment, { cause });
  }
}

/** The device loses this user's vault at its next contact. */
export async function revokeDevice(transaction: Transaction, enrolment: string): Promise<void> {
  await setStanding(transaction, { id: enrolment }, 'revoked');
  for (const { id } of await sessionsOf(transaction, enrolment).execute()) {
    await transaction.annotate({ doctype: 'Session', name: id }, { isDeviceRevoked: true });
  }
}

export async function endSessions(transaction: Transaction, enrolment: string, except = '') {
  const sessions = await sessionsOf(transaction, enrolment)
    .where('state', 'in', ['live', 'lapsed'])
    .where('id', '!=', except)
    .execute();
  for (const { id } of sessions) await endSession(transaction, id);
}

export async function endSession(
  transaction: Transaction,
  id: string,
  state: 'ended' | 'displaced' = 'ended',
): Promise<void> {
  await transaction.db
    .updateTable('sessions')
    .set({ state, token_hash: null })
    .where('id', '=', id)
    .execute();
  await transaction.annotate({ doctype: 'Session', name: id }, { isValid: false });
}

/** While there is an order, the token gets nothing. The device quotes it once its user has unlocked. */
export async function setLockOrder({ db }: Transaction, id: string, order: string | null) {
  await db.updateTable('sessions').set({ lock_order: order }).where('id', '=', id).execute();
}

function sessionsOf({ db }: Transaction, enrolment: string) {
  return db.selectFrom('sessions').select('id').where('enrolment', '=', enrolment);
}
