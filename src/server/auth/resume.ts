import { requireSignInHours } from '../../commands/sign-in-hours.ts';
import { offlineAllowanceOf } from '../../doctypes/auth-policy.ts';
import { fail } from '../../errors/failure.ts';
import type { ReplyOf, RequestOf } from '../../protocol/routes.ts';
import { unseal } from '../../protocol/seal.ts';
import { resumeProof } from '../../protocol/sessions.ts';
import type { Company } from '../company/company.ts';
import type { Transaction } from '../company/transaction.ts';
import { accountOf } from '../onboarding/guest-access.ts';
import type { Tables } from '../storage/tables.ts';
import { requireAllowedAddress } from './addresses.ts';
import { mustChangePassword } from './admission.ts';
import { ask } from './challenges.ts';
import type { ClientInfo } from './client-info.ts';
import { type Enrolment, enrolmentOf, requireTicket } from './enrolments.ts';
import { fingerprint } from './fingerprint.ts';
import { questionFor, secondFactorFor } from './second-factor.ts';
import { findSession, startSession } from './session-start.ts';

const DAY = 24 * 3_600_000;

/** The enrolment proves itself for a session that began offline, or for a new token to an old one. */
export async function resume(
  company: Company,
  request: RequestOf<'resume'>,
  client: ClientInfo,
): Promise<ReplyOf<'resume'>> {
  const ticket = await requireTicket(company, request.ticket);
  const key = await company.keys.enrolmentKey(ticket.id);
  const proof = resumeProof.safeParse(await unseal(request.proof, 'resume', key)).data;
  if (!proof) fail('malformed-request', { problem: 'its proof does not open.' });
  const { token, ...start } = proof;
  const session = { ...start, tokenHash: fingerprint(token) };

  return company.write(async (transaction) => {
    const enrolment = await enrolmentOf(transaction, ticket);
    const user = enrolment.user_name;
    const { isNew } = await requireResumable(transaction, enrolment, session.id, client);
    if (isNew && (await secondFactorFor(transaction, user)).isAsked) {
      if (!request.takesStep) fail('second-factor-required');
      const purpose = { to: 'resume', enrolment: enrolment.id, session } as const;
      return ask(transaction, user, await questionFor(transaction, user), purpose);
    }
    await startSession(transaction, enrolment, session, client, 'device');
    return { done: true };
  });
}

/** A session is new until the server has admitted it, and again once it has outstayed the allowance. */
export async function isAdmitted(
  transaction: Transaction,
  { user_name: user }: Enrolment,
  { token_hash, renewed_at }: Tables['sessions'],
): Promise<boolean> {
  const days = offlineAllowanceOf(await transaction.authPolicy(), transaction.accessOf(user));
  return token_hash !== null && +transaction.now - Date.parse(renewed_at) <= days * DAY;
}

export async function requireResumable(
  transaction: Transaction,
  enrolment: Enrolment,
  id: string,
  client: ClientInfo,
): Promise<{ isNew: boolean }> {
  const account = await accountOf(transaction, enrolment.user_name);
  if (enrolment.standing !== 'active' || !account?.enabled) fail('sign-in-required');
  const known = await findSession(transaction.db, id);
  if (known && (known.enrolment !== enrolment.id || known.state === 'ended')) fail('session-ended');
  if (known?.state === 'displaced') fail('session-displaced');
  if (known?.lock_order) fail('session-locked', { order: known.lock_order });
  requireAllowedAddress(account, client.address);

  const isNew = !known || !(await isAdmitted(transaction, enrolment, known));
  // When the device says that the session began grants nothing.
  if (isNew) requireSignInHours(account, +transaction.now);
  if (isNew && (await mustChangePassword(transaction, account))) fail('sign-in-required');
  return { isNew };
}
