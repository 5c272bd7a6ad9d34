import { fail } from '../../errors/failure.ts';
import type { RequestOf } from '../../protocol/routes.ts';
import type { Company } from '../company/company.ts';
import { ask } from './challenges.ts';
import { findEnrolment } from './enrolments.ts';
import { forgetSecondFactor, secondFactorFor, setUpQuestion } from './second-factor.ts';
import { type Caller, attributionOf } from './sessions.ts';
import { prepareChange, setPassword } from './set-password.ts';
import { confirmPassword } from './sign-in.ts';

/** This device stays signed in, and gets its vault's key to wrap under the new password. */
export async function changePassword(
  company: Company,
  request: RequestOf<'change-password'>,
  caller: Caller,
) {
  const { user, enrolment } = caller;
  await confirmPassword(company, caller, request.current);
  const password = await prepareChange(company, user, request.password);
  await company.write(async (transaction) => {
    // An administrator may have taken the account back while the hashes were worked out.
    if ((await findEnrolment(transaction.db, enrolment.id))?.standing !== 'active')
      fail('session-ended');
    await setPassword(transaction, user, password, {
      ...attributionOf(caller),
      keep: enrolment.id,
    });
  });
  return { vaultKey: company.keys.derive('vault', enrolment.id).toString('base64url') };
}

/** Any factor that the user has stays in force until the new one has given a code. */
export async function setUpSecondFactor(
  company: Company,
  { password }: RequestOf<'second-factor-set-up'>,
  caller: Caller,
) {
  const { user } = caller;
  await confirmPassword(company, caller, password);
  return company.write(async (transaction) => {
    if (!(await secondFactorFor(transaction, user)).isAllowed) fail('second-factor-not-allowed');
    return ask(transaction, user, await setUpQuestion(transaction, user), { to: 'set-up' });
  });
}

export async function removeSecondFactor(
  company: Company,
  { password }: RequestOf<'second-factor-remove'>,
  caller: Caller,
) {
  const { user } = caller;
  await confirmPassword(company, caller, password);
  await company.write(async (transaction) => {
    if ((await secondFactorFor(transaction, user)).isRequired) fail('second-factor-compulsory');
    await forgetSecondFactor(transaction, user);
    const account = { doctype: 'User', name: user };
    await transaction.audit({
      action: 'second-factor-removed',
      ...attributionOf(caller),
      ...account,
    });
  });
}
