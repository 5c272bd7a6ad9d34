import { usernameRef } from '../../commands/links.ts';
import { fail } from '../../errors/failure.ts';
import type { SignInOutcome, SignInRequest } from '../../protocol/auth.ts';
import type { Company } from '../company/company.ts';
import { needsSetup } from '../company/setup.ts';
import type { Transaction } from '../company/transaction.ts';
import { linksTo } from '../storage/documents.ts';
import { admit } from './admission.ts';
import { countPassword, forgivePassword } from './attempts.ts';
import type { ClientInfo } from './client-info.ts';
import { isPassword, passwordHashOf } from './passwords.ts';
import type { Caller } from './sessions.ts';

/** A full sign-in by password. It does the same work whether or not there is such an account. */
export async function signIn(
  company: Company,
  request: SignInRequest,
  client: ClientInfo,
): Promise<SignInOutcome> {
  const guess = await check(company, request.login.trim().toLowerCase(), request.password, client);
  return admit(company, { ...guess, method: 'password' }, request, client);
}

/** Before a change to how an account is signed in to. An account with no password has none to give. */
export async function confirmPassword(company: Company, caller: Caller, password: string) {
  const { user, client, enrolment } = caller;
  if (!(await company.read(({ db }) => passwordHashOf(db, user)))) return;
  const { holds } = await check(company, user, password, client);
  const isRight = await company.write(async (transaction) => {
    if (await holds(transaction)) return true;
    const who = { user, device: enrolment.device, address: client.address };
    await transaction.audit({ action: 'sign-in-failed', ...who, code: 'wrong-password' });
    return false;
  });
  if (!isRight) fail('wrong-password');
}

async function check(company: Company, login: string, password: string, { address }: ClientInfo) {
  const { user, hash, isOpen } = await company.write(async (transaction) => {
    if (needsSetup(transaction.engine)) fail('not-set-up');
    const name = await userNamed(transaction, login);
    return {
      user: name,
      isOpen: await countPassword(transaction, { login, user: name, address }),
      hash: await passwordHashOf(transaction.db, name),
    };
  });
  const isRight = (await isPassword(password, hash)) && isOpen;
  /** The password may have been changed while its hash was checked. */
  const holds = async (transaction: Transaction): Promise<boolean> => {
    if (hash !== (await passwordHashOf(transaction.db, user)) || !isRight) return false;
    await forgivePassword(transaction, user, address);
    return true;
  };
  return { user, holds };
}

async function userNamed({ db }: Transaction, login: string): Promise<string> {
  if (login.includes('@')) return login;
  const [holder] = await linksTo(db, usernameRef(login));
  return holder?.name ?? login;
}
