import { mistakesInPassword } from '../../commands/password-rules.ts';
import { LIMITS } from '../../commands/limits.ts';
import { fail } from '../../errors/failure.ts';
import { dropApiKeys } from '../api-keys/drop-keys.ts';
import type { Attribution } from '../company/audit.ts';
import type { Company } from '../company/company.ts';
import { storeSecrets } from '../company/secrets.ts';
import type { Transaction } from '../company/transaction.ts';
import { clearLockout } from './attempts.ts';
import { dropChallenges } from './challenges.ts';
import { hashPassword, isPassword, passwordHashOf } from './passwords.ts';
import { setStanding } from './standing.ts';

export interface NewPassword {
  readonly text: string;
  readonly hash: string;
}

export interface PasswordSetter extends Attribution {
  /** The enrolment that it was set from, which stays signed in. */
  readonly keep?: string;
}

/** Hashing is slow, so it is done before the write lock is taken. */
export async function preparePassword(text: string): Promise<NewPassword> {
  return { text, hash: await hashPassword(text.slice(0, LIMITS.passwordLength)) };
}

/** The same, for a password that must differ from the one that it replaces. */
export async function prepareChange(company: Company, user: string, text: string) {
  if (await isPassword(text, await company.read(({ db }) => passwordHashOf(db, user)))) {
    fail('invalid', { doctype: 'User', mistakes: [{ field: 'password', code: 'same-password' }] });
  }
  return preparePassword(text);
}

/** Sets a password that its user has chosen. Refuses with `invalid` if it breaks the policy. */
export async function setPassword(
  transaction: Transaction,
  user: string,
  password: NewPassword,
  setter: PasswordSetter,
): Promise<void> {
  const mistakes = await mistakesInPassword(password.text, await transaction.authPolicy(), user);
  if (mistakes.length > 0) fail('invalid', { doctype: 'User', mistakes });
  const ref = { doctype: 'User', name: user };
  await storeSecrets(transaction.db, ref, { password: password.hash });
  if ((await transaction.get(ref))?.mustChangePassword) {
    await transaction.annotate(ref, { mustChangePassword: false });
  }
  await passwordWasSet(transaction, user, setter);
}

/** What follows from a new password, whoever set it. */
export async function passwordWasSet(
  transaction: Transaction,
  user: string,
  { keep, ...by }: PasswordSetter,
): Promise<void> {
  await setStanding(transaction, { user_name: user }, 'stale', keep);
  await clearLockout(transaction, user);
  await dropChallenges(transaction.db, user);
  // An administrator does this to take an account back, from whoever may have added a passkey too.
  if (by.user !== user)
    await transaction.db.deleteFrom('passkeys').where('user_name', '=', user).execute();
  if (by.user !== user) await dropApiKeys(transaction, user, by);
  await transaction.audit({ ...by, action: 'password-set', doctype: 'User', name: user });
}
