import { isPrivileged } from '../../commands/policies/auth-settings.ts';
import type { Values } from '../../engine/document.ts';
import { changedFields } from '../company/audit.ts';
import { establish } from '../company/install.ts';
import type { Transaction } from '../company/transaction.ts';
import { SERVER_ORIGIN } from '../storage/log.ts';

/** Whether no user has this address or ever had it. */
export async function isFreeAddress(transaction: Transaction, name: string): Promise<boolean> {
  const ref = { doctype: 'User', name };
  const state = transaction.stateFor(SERVER_ORIGIN);
  return !(await state.get(ref)) && !(await state.formerName(ref));
}

/**
 * Makes the account of someone who registered. The default role may have gained powers since it
 * was chosen: then it is withheld, and the audit trail says why.
 */
export async function addNewcomer(
  transaction: Transaction,
  name: string,
  profile: Values,
  address: string,
): Promise<void> {
  const ref = { doctype: 'User', name };
  const role = (await transaction.authPolicy()).defaultRole;
  const isWithheld =
    role && isPrivileged(role, await transaction.get({ doctype: 'Role', name: role }));
  const roles = role && !isWithheld ? [{ id: crypto.randomUUID(), role }] : [];
  await establish(transaction, ref, { ...profile, roles, sendWelcomeEmail: false }, name);
  await transaction.audit({
    action: 'register',
    user: name,
    address,
    ...ref,
    ...(isWithheld && { code: 'default-role-privileged' }),
    fields: changedFields({ ...ref, before: undefined, after: await transaction.get(ref) }),
  });
}
