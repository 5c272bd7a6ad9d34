import type { Attribution } from '../company/audit.ts';
import type { Transaction } from '../company/transaction.ts';

/** All of a user's keys, or the one named. */
export async function dropApiKeys(
  transaction: Transaction,
  user: string,
  by: Attribution,
  apiKey?: string,
): Promise<void> {
  const dropped = await transaction.db
    .deleteFrom('api_keys')
    .where((where) => where.and({ user_name: user, id: apiKey }))
    .returning('id')
    .execute();
  if (dropped.length === 0) return;
  const fields = dropped.map(({ id }) => ({ field: 'apiKey', before: id, after: null }));
  await transaction.audit({
    ...by,
    action: 'api-key-revoked',
    doctype: 'User',
    name: user,
    fields,
  });
}
