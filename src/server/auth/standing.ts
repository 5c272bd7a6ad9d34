import type { Transaction } from '../company/transaction.ts';

type Which = { readonly id: string } | { readonly user_name: string };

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
    .returning('id')
    .execute();
  for (const { id } of enrolments) await endSessions(transaction, id);
}

export async function endSessions(transaction: Transaction, enrolment: string): Promise<void> {
  const sessions = await transaction.db
    .updateTable('sessions')
    .set({ token_hash: null })
    .where('enrolment', '=', enrolment)
    .where('token_hash', 'is not', null)
    .returning('id')
    .execute();
  for (const { id } of sessions) {
    await transaction.annotate({ doctype: 'Session', name: id }, { isValid: false });
  }
}
