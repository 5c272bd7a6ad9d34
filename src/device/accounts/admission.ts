import { base64url } from 'jose';
import { authPolicyOf } from '../../doctypes/auth-policy.ts';
import { fail, hasCode } from '../../errors/failure.ts';
import type { Arrival, SignInOutcome, SignInReply } from '../../protocol/auth.ts';
import { importKey } from '../../protocol/keys.ts';
import type { Services } from '../services.ts';
import { deliverBeforeSignIn } from '../sync/deliver.ts';
import type { Credentials, SessionRecord } from '../vault/records.ts';
import { Vault, type VaultKey } from '../vault/vault.ts';
import type { Account } from './accounts.ts';
import { unwrapWithPassword, wrapWithPassword } from './password-wrap.ts';

export interface Admission {
  readonly enrolment: string;
  readonly key: VaultKey;
}

/** The key to an enrolled user's vault, if this password opens it. It needs no network. */
export async function admitLocally(
  { accounts }: Services,
  { enrolment, wraps }: Account,
  password: string,
): Promise<Admission | undefined> {
  if (!wraps.password) return undefined;
  await accounts.noteAttempt(enrolment);
  const key = await unwrapWithPassword(wraps.password, password);
  if (key) await accounts.update(enrolment, { attempts: undefined });
  return key && { enrolment, key };
}

/** What will open the vault on this device from now on. */
export interface UnlockSecret {
  readonly password: string;
}

/** One way of proving a user to the server. */
export type AskServer = (arrival: Arrival) => Promise<SignInOutcome>;

/** A full sign-in. */
export async function admitByServer(
  services: Services,
  ask: AskServer,
  secret: UnlockSecret,
): Promise<Admission> {
  const { accounts } = services;
  await deliverBeforeSignIn(services);
  const tickets = (await accounts.all()).map((account) => account.ticket);
  const outcome = await ask({ device: await accounts.deviceId(), tickets });
  return 'step' in outcome ? fail('sign-in-required') : storeSignIn(services, outcome, secret);
}

/** Enrols the user, or wraps their vault's key anew under this secret. */
export async function storeSignIn(
  { platform, accounts, outbox }: Services,
  reply: SignInReply,
  { password }: UnlockSecret,
): Promise<Admission> {
  const known = await accounts.all();
  const { user, fullName, enrolment, serverKey } = reply;

  const keyBytes = base64url.decode(reply.vaultKey);
  const key = await importKey<'vault'>(keyBytes);
  const wraps = { password: await wrapWithPassword(keyBytes, password, platform.argon2) };
  const signedInAt = platform.now();
  const credentials: Credentials = { user, enrolment, serverKey, signedInAt };
  const session: SessionRecord = {
    ...reply.session,
    startedAt: new Date(signedInAt).toISOString(),
  };
  const vault = new Vault(platform, enrolment.id, key);
  await vault.write({ credentials, session, activity: signedInAt }).finally(() => vault.close());

  const { maxLoginAttempts, lockoutDuration } = authPolicyOf(undefined);
  await outbox.openLane(enrolment.id, enrolment.ticket);
  await accounts.put({
    enrolment: enrolment.id,
    ticket: enrolment.ticket,
    signIn: reply.session.id,
    user,
    fullName,
    wraps,
    lockout: { maxLoginAttempts, lockoutDuration },
  });
  for (const old of known) {
    if (old.user === user && old.enrolment !== enrolment.id) await accounts.remove(old.enrolment);
  }
  return { enrolment: enrolment.id, key };
}

/** Says why a password that the device could not accept by itself needed the server. */
export function explainOffline(error: unknown, account: Account | undefined): never {
  if (!hasCode(error, 'offline')) throw error;
  if (!account) fail('first-sign-in-needs-network');
  return fail(account.wraps.password ? 'wrong-credentials' : 'sign-in-required');
}
