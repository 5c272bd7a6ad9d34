import { mistakesInPassword } from '../../commands/password-rules.ts';
import { LIMITS } from '../../commands/limits.ts';
import { fail } from '../../errors/failure.ts';
import type { Attribution } from '../company/audit.ts';
import { storeSecrets } from '../company/secrets.ts';
import type { Transaction } from '../company/transaction.ts';
import { hashPassword } from './passwords.ts';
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

/** Sets a password that its user has chosen. Refuses with `invalid` if it breaks the policy. */
export async function setPassword(
  transaction: Transaction,
  user: string,
  password: NewPassword,
  setter: PasswordSetter,
): Promise<void> {
  const mistakes = mistakesInPassword(password.text, await transaction.authPolicy());
  if (mistakes.length > 0) fail('invalid', { doctype: 'User', mistakes });
  await storeSecrets(transaction.db, { doctype: 'User', name: user }, { password: password.hash });
  await passwordWasSet(transaction, user, setter);
}

/** What follows from a new password, whoever set it. */
export async function passwordWasSet(
  transaction: Transaction,
  user: string,
  { keep, ...by }: PasswordSetter,
): Promise<void> {
  await setStanding(transaction, { user_name: user }, 'stale', keep);
  await transaction.db.deleteFrom('failures').where('login', '=', user).execute();
  await transaction.audit({ ...by, action: 'password-set', doctype: 'User', name: user });
}
