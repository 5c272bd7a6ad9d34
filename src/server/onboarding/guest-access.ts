import type { AuthPolicy } from '../../doctypes/auth-policy.ts';
import type { Document } from '../../engine/document.ts';
import { GUEST } from '../../engine/role-names.ts';
import type { Route } from '../../protocol/routes.ts';
import type { WaysIn } from '../../protocol/ways-in.ts';
import type { Transaction } from '../company/transaction.ts';

export function guestAccess({ requireAuth, allowSkipAuth }: AuthPolicy): WaysIn['guest'] {
  if (!requireAuth) return 'automatic';
  return allowSkipAuth ? 'offered' : 'never';
}

/** All visitors share one name, so none may do anything to "their" account or its other sessions. */
export const GUEST_ROUTES: readonly Route[] = [
  'pull',
  'reconcile',
  'survey',
  'older',
  'copy-report',
  'command',
  'session-check',
  'sign-out',
];

/** A user's document. For Guest, who has none, one that is enabled while visitors are let in. */
export async function accountOf(
  transaction: Transaction,
  name: string,
): Promise<Document | undefined> {
  if (name !== GUEST) return transaction.get({ doctype: 'User', name });
  return {
    doctype: 'User',
    name,
    enabled: guestAccess(await transaction.authPolicy()) !== 'never',
  };
}
