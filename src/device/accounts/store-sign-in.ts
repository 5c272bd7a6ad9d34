import { base64url } from 'jose';
import { authPolicyOf } from '../../doctypes/auth-policy.ts';
import type { SignInReply } from '../../protocol/auth.ts';
import { importKey } from '../../protocol/keys.ts';
import { seal } from '../../protocol/seal.ts';
import type { Platform } from '../platform.ts';
import type { Services } from '../services.ts';
import type { Credentials, SessionRecord } from '../vault/records.ts';
import { Vault } from '../vault/vault.ts';
import type { Account } from './accounts.ts';
import { type Admission, type UnlockSecret, removeAccount } from './admission.ts';
import { type LocalPasskey, wrapWithPasskey } from './passkey-wrap.ts';

/** Enrols the user, or wraps their vault's key anew under this secret. */
export async function storeSignIn(
  services: Services,
  reply: SignInReply,
  secret: UnlockSecret,
): Promise<Admission> {
  const { platform, accounts, sessions, steadyClock, outbox } = services;
  const { user, fullName, enrolment, serverKey } = reply;
  const { id, ticket } = enrolment;
  const key = await importKey<'vault'>(base64url.decode(reply.vaultKey));
  const addWraps = await wrapping(platform, reply.vaultKey, secret);

  const start = { id: reply.session.id, startedAt: new Date(platform.now()).toISOString() };
  const credentials: Credentials = { user, enrolment, serverKey };
  const session: SessionRecord = { ...reply.session, ...start };
  const records = {
    credentials,
    session,
    activity: platform.now(),
    confirmedAt: await steadyClock.now(),
  };
  const vault = new Vault(platform, id, key);
  await vault.write(records).finally(() => vault.close());

  const sealed = await seal(start, 'session', await importKey(base64url.decode(enrolment.key)));
  await sessions.begin({ id: start.id, enrolment: id, ticket, start: sealed, isReported: true });
  await outbox.openLane(id, ticket);
  const { maxLoginAttempts, lockoutDuration } = authPolicyOf(undefined);
  const earlier = await accounts.get(id);
  await accounts.put({
    enrolment: id,
    ticket,
    signIn: start.id,
    user,
    fullName,
    username: earlier?.username,
    wraps: addWraps((reply.keepsWraps && earlier?.wraps) || {}),
    lockout: earlier?.lockout ?? { maxLoginAttempts, lockoutDuration },
  });
  for (const old of await accounts.all()) {
    if (old.user === user && old.enrolment !== id) await removeAccount(services, old.enrolment);
  }
  await accounts.applyPasskeyPolicy(reply.allowsPlatformPasskeys);
  return { enrolment: id, key };
}

/** Does the slow part of wrapping, and returns what puts the new wraps among an account's. */
export async function wrapping({ argon2 }: Platform, vaultKey: string, secret: UnlockSecret) {
  const bytes = base64url.decode(vaultKey);
  const { wrapWithPassword } = await import('./password-wrap.ts');
  const password = secret.password && (await wrapWithPassword(bytes, secret.password, argon2));
  const passkey = secret.passkey && (await localPasskey(bytes, secret.passkey));
  return (wraps: Account['wraps']): Account['wraps'] => {
    const others = wraps.passkeys?.filter(({ id }) => id !== passkey?.id) ?? [];
    return {
      ...wraps,
      ...(password && { password }),
      ...(passkey && { passkeys: [...others, passkey] }),
    };
  };
}

async function localPasskey(
  vaultKey: Uint8Array,
  { prf, ...passkey }: NonNullable<UnlockSecret['passkey']>,
): Promise<LocalPasskey> {
  return { ...passkey, wrap: prf && (await wrapWithPasskey(vaultKey, prf)) };
}
