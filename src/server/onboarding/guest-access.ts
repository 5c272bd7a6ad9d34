import { type AuthPolicy, authPolicyOf } from '../../doctypes/auth-policy.ts';
import type { WaysIn } from '../../protocol/ways-in.ts';
import { getDocument } from '../storage/documents.ts';
import type { Db } from '../storage/tables.ts';

export async function readAuthPolicy(db: Db): Promise<AuthPolicy> {
  return authPolicyOf(await getDocument(db, { doctype: 'AuthSettings', name: 'AuthSettings' }));
}

export function guestAccess({ requireAuth, allowSkipAuth }: AuthPolicy): WaysIn['guest'] {
  if (!requireAuth) return 'automatic';
  return allowSkipAuth ? 'offered' : 'never';
}
