import type { Services } from '../services.ts';
import type { VaultKey } from '../vault/vault.ts';
import type { Account } from './accounts.ts';
import type { LocalPasskey } from './passkey-wrap.ts';

export interface Admission {
  readonly enrolment: string;
  readonly key: VaultKey;
}

/** What will open the vault on this device from now on. */
export interface UnlockSecret {
  readonly password?: string;
  readonly passkey?: Omit<LocalPasskey, 'wrap'> & { readonly prf: Uint8Array | undefined };
}

/** The key to an enrolled user's vault, if this password opens it. It needs no network. */
export async function admitLocally(
  { accounts }: Services,
  { enrolment, wraps }: Account,
  password: string,
): Promise<Admission | undefined> {
  if (!wraps.password) return undefined;
  await accounts.noteAttempt(enrolment);
  const { unwrapWithPassword } = await import('./password-wrap.ts');
  const key = await unwrapWithPassword(wraps.password, password);
  if (key) await accounts.update(enrolment, { attempts: undefined });
  return key && { enrolment, key };
}

/** Its saved work goes on uploading, and the server is told that its session has ended. */
export async function removeAccount({ accounts, sessions, outbox }: Services, enrolment: string) {
  await sessions.mark(enrolment, 'ended');
  await outbox.setLeaving(enrolment, true);
  await accounts.remove(enrolment);
}
