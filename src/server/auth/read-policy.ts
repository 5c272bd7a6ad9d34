import { type AuthPolicy, authPolicyOf } from '../../doctypes/auth-policy.ts';
import { getDocument } from '../storage/documents.ts';
import type { Db } from '../storage/tables.ts';

/** For a read. A write has `transaction.authPolicy()`. */
export async function readAuthPolicy(db: Db): Promise<AuthPolicy> {
  return authPolicyOf(await getDocument(db, { doctype: 'AuthSettings', name: 'AuthSettings' }));
}
