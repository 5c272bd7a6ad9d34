import { requireSignInHours } from '../../commands/sign-in-hours.ts';
import { type Document, textOf } from '../../engine/document.ts';
import { KeywardError, attempt, fail } from '../../errors/failure.ts';
import type { Arrival, SignInOutcome } from '../../protocol/auth.ts';
import { randomToken } from '../../protocol/seal.ts';
import type { Attribution } from '../company/audit.ts';
import type { Company } from '../company/company.ts';
import type { Transaction } from '../company/transaction.ts';
import { isLost } from '../devices/describe.ts';
import { accountOf } from '../onboarding/guest-access.ts';
import { requireAllowedAddress } from './addresses.ts';
import { type SignInPurpose, ask } from './challenges.ts';
import type { ClientInfo } from './client-info.ts';
import { enrolOrRenew, openTickets, ticketOf } from './enrolments.ts';
import { fingerprint } from './fingerprint.ts';
import { notePasskeyOpened } from './passkey-store.ts';
import { passwordHashOf } from './passwords.ts';
import { questionFor, secondFactorFor } from './second-factor.ts';
import { startSession } from './session-start.ts';

/** Who someone has shown themselves to be, and how. */
export interface Proof {
  readonly user: string;
  readonly method: 'password' | 'passkey' | 'provider' | 'guest';
  readonly passkey?: string;
  /** Asked under the write lock, for a proof that may have lapsed while it was being checked. */
  readonly holds?: (transaction: Transaction) => Promise<boolean>;
}

/**
 * The one way in, however the user was proved. It applies every limit on the account, and either
 * asks for a further step or enrols the device, starts a session and releases the keys.
 */
export async function admit(
  company: Company,
  { user, method, passkey, holds }: Proof,
  { device, tickets: sealed }: Arrival,
  client: ClientInfo,
): Promise<SignInOutcome> {
  const tickets = await openTickets(company, sealed);
  return auditingRefusal(
    company,
    { user, device, address: client.address },
    async (transaction) => {
      const isEnabled = transaction.accessOf(user).profile.status === 'member';
      if (!isEnabled || (await holds?.(transaction)) === false) fail('wrong-credentials');
      const purpose = { to: 'sign-in', method, passkey, device, tickets } as const;
      return proceed(company, transaction, { user, purpose, client });
    },
  );
}

/** Takes a sign-in as far as it can go. It runs again after each step, under the limits of then. */
export async function proceed(
  { keys }: Company,
  transaction: Transaction,
  { user, purpose, client }: { user: string; purpose: SignInPurpose; client: ClientInfo },
): Promise<SignInOutcome> {
  const account = await requireAdmissible(transaction, user, client);
  if (await isLost(transaction, purpose.device)) fail('device-lost');
  if (!purpose.hasSecondFactor && (await secondFactorFor(transaction, user)).isAsked) {
    return ask(transaction, user, await questionFor(transaction, user), purpose);
  }
  if (await mustChangePassword(transaction, account)) {
    return ask(transaction, user, { step: { kind: 'new-password' } }, purpose);
  }

  const enrolment = await enrolOrRenew(transaction, user, purpose.device, purpose.tickets);
  const { id, series_part: seriesPart } = enrolment;
  const session = { id: crypto.randomUUID(), token: randomToken() };
  const start = { id: session.id, startedAt: transaction.now.toISOString() };
  const tokenHash = fingerprint(session.token);
  await startSession(transaction, enrolment, { ...start, tokenHash }, client, purpose.method);
  if (purpose.passkey) await notePasskeyOpened(transaction, purpose.passkey, id);
  const policy = await transaction.authPolicy();
  return {
    user,
    fullName: textOf(account, 'fullName') ?? user,
    enrolment: {
      id,
      ticket: await keys.sealTicket(ticketOf(enrolment)),
      key: keys.derive('enrolment', id).toString('base64url'),
      seriesPart,
    },
    vaultKey: keys.derive('vault', id).toString('base64url'),
    serverKey: keys.publicKey,
    session,
    keepsWraps: enrolment.standing === 'active',
    allowsPlatformPasskeys: policy.allowPlatformPasskeysOnSharedDevices,
  };
}

/** The account, if it may sign in from here and now. */
export async function requireAdmissible(
  transaction: Transaction,
  user: string,
  client: ClientInfo,
) {
  const account = await accountOf(transaction, user);
  if (!account?.enabled) fail('wrong-credentials');
  requireAllowedAddress(account, client.address);
  requireSignInHours(account, +transaction.now);
  return account;
}

export async function mustChangePassword({ db }: Transaction, account: Document) {
  return !!account.mustChangePassword && (await passwordHashOf(db, account.name)) !== undefined;
}

/** A write whose refusal commits too, with the guess that it counted and an entry in the audit trail. */
export async function auditingRefusal<Value>(
  company: Company,
  who: Attribution & { readonly user: string },
  work: (transaction: Transaction) => Promise<Value>,
): Promise<Value> {
  const result = await company.write(async (transaction) => {
    const outcome = await attempt(() => work(transaction));
    if (outcome.ok) return outcome;
    // What was typed for an unknown account may be a password in the wrong box.
    const user = transaction.engine.directory.users.has(who.user) ? who.user : null;
    await transaction.audit({ action: 'sign-in-failed', ...who, user, code: outcome.error.code });
    return outcome;
  });
  if (!result.ok) throw new KeywardError(result.error);
  return result.value;
}
