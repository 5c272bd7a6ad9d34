import type { Change } from '../../commands/context.ts';
import { GUEST } from '../../engine/role-names.ts';
import { setStanding } from '../auth/standing.ts';
import type { Transaction } from '../company/transaction.ts';
import { accountOf } from './guest-access.ts';

/** API keys follow a user's new name. Neither they nor a tie to a provider outlive disabling. */
export async function followWaysIn(transaction: Transaction, change: Change): Promise<void> {
  const { db } = transaction;
  const { doctype, name, before, after, renamedTo } = change;
  if (doctype === 'User' && renamedTo !== undefined) {
    const maker = { created_by: renamedTo };
    await db.updateTable('api_keys').set(maker).where('created_by', '=', name).execute();
  }
  if (doctype === 'User' && before?.enabled && !after?.enabled) {
    if (renamedTo !== undefined) {
      const moved = { user_name: renamedTo };
      await db.updateTable('api_keys').set(moved).where('user_name', '=', name).execute();
    }
    await db.deleteFrom('api_keys').where('user_name', '=', name).execute();
    await db.deleteFrom('provider_subjects').where('user_name', '=', name).execute();
  }
  if (doctype === 'AuthSettings' && !(await accountOf(transaction, GUEST))?.enabled) {
    await setStanding(transaction, { user_name: GUEST }, 'revoked');
  }
  // Some providers name the same person differently to each client.
  if (doctype === 'SignInProvider' && before?.clientId !== after?.clientId) {
    await db.deleteFrom('provider_subjects').where('provider', '=', name).execute();
  }
}
