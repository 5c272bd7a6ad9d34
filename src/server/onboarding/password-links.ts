import { faultInName } from '../../commands/parse-value.ts';
import { userPolicy } from '../../commands/policies/user.ts';
import { fail } from '../../errors/failure.ts';
import type { ReplyOf, RequestOf } from '../../protocol/routes.ts';
import type { ClientInfo } from '../auth/client-info.ts';
import { type Caller, attributionOf } from '../auth/sessions.ts';
import { preparePassword, setPassword } from '../auth/set-password.ts';
import type { Company } from '../company/company.ts';
import type { Transaction } from '../company/transaction.ts';
import { type MailedLink, dropLinks, findLink, passwordBasis } from '../mail/links.ts';
import { queueMail, queueSparingly } from '../mail/queue.ts';
import { accountInReach } from './credential-right.ts';

/** A typed address as a User's name. */
export function readEmail(typed: string): string {
  const email = typed.trim().toLowerCase();
  const fault = faultInName(email) ?? userPolicy.faultInName?.(email);
  if (fault) fail('invalid', { doctype: 'User', mistakes: [{ field: 'email', ...fault }] });
  return email;
}

/** It never looks for the account, so neither its reply nor its time depends on there being one. */
export async function requestReset(company: Company, request: RequestOf<'request-reset'>) {
  const email = readEmail(request.email);
  await company.write(async (transaction) => {
    if (!(await transaction.authPolicy()).allowPasswordReset) fail('reset-not-allowed');
    await queueSparingly(transaction, email, { kind: 'reset' });
  });
}

export async function invite(company: Company, { user }: RequestOf<'invite'>, caller: Caller) {
  await company.write(async (transaction) => {
    const account = await accountInReach(transaction, user, caller);
    if (!account.enabled) fail('user-disabled', { user });
    await queueMail(transaction, user, { kind: 'invitation' });
    const by = attributionOf(caller);
    await transaction.audit({ ...by, action: 'invite', doctype: 'User', name: user });
  });
}

/** Says what a link is for, and leaves it unused: mail scanners open links too. */
export async function openLink(
  company: Company,
  { token }: RequestOf<'open-link'>,
): Promise<ReplyOf<'open-link'>> {
  const { address, purpose } = await company.write((transaction) => liveLink(transaction, token));
  return { user: address, purpose };
}

/** It signs nobody in, so the second factor and every other limit still stand in the way. */
export async function resetPassword(
  company: Company,
  request: RequestOf<'reset-password'>,
  { address }: ClientInfo,
): Promise<ReplyOf<'reset-password'>> {
  // Only the holder of a link gets to spend the server's time on a hash.
  await openLink(company, request);
  const password = await preparePassword(request.password);
  return company.write(async (transaction) => {
    const { address: user, purpose } = await liveLink(transaction, request.token);
    if (purpose === 'verification') fail('link-invalid');
    await setPassword(transaction, user, password, { user, address });
    await dropLinks(transaction.db, user);
    return { user };
  });
}

/** Refuses a link unless all that let it be sent still holds. */
export async function liveLink(transaction: Transaction, token: string): Promise<MailedLink> {
  const link = (await findLink(transaction, token)) ?? fail('link-invalid');
  const policy = await transaction.authPolicy();
  if (link.purpose === 'verification') {
    return policy.allowPublicRegistration ? link : fail('registration-closed');
  }
  if (link.purpose === 'reset' && !policy.allowPasswordReset) fail('reset-not-allowed');
  const user = await transaction.get({ doctype: 'User', name: link.address });
  const isCurrent = link.basis === (await passwordBasis(transaction.db, link.address));
  return user?.enabled && isCurrent ? link : fail('link-invalid');
}
