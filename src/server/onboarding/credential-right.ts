import { guardCredentials } from '../../commands/policies/user.ts';
import { findVisible } from '../../commands/rights.ts';
import type { Document } from '../../engine/document.ts';
import type { Caller } from '../auth/sessions.ts';
import type { Transaction } from '../company/transaction.ts';

/** The caller's own account, or one whose password they could set. */
export async function accountInReach(
  transaction: Transaction,
  name: string,
  { user, enrolment }: Caller,
): Promise<Document> {
  const context = {
    state: transaction.stateFor(enrolment.id),
    engine: transaction.engine,
    access: transaction.accessOf(user),
    author: user,
    seriesPart: enrolment.series_part,
    seen: transaction.head.position,
    secrets: {},
    now: transaction.now,
  };
  const account = await findVisible({ doctype: 'User', name }, 'write', context);
  if (name !== user) guardCredentials(account, 'password', context);
  return account;
}
