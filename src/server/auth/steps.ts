import { fail } from '../../errors/failure.ts';
import type { ReplyOf, RequestOf } from '../../protocol/routes.ts';
import type { Company } from '../company/company.ts';
import type { Transaction } from '../company/transaction.ts';
import { auditingRefusal, proceed } from './admission.ts';
import { countCode, forgiveCodes } from './attempts.ts';
import { type Challenge, closeChallenge, findChallenge } from './challenges.ts';
import type { ClientInfo } from './client-info.ts';
import { findEnrolment } from './enrolments.ts';
import { requireResumable } from './resume.ts';
import { acceptCode } from './second-factor.ts';
import { startSession } from './session-start.ts';
import { prepareChange, setPassword } from './set-password.ts';

/** Judges the answer to a step, and goes on with whatever asked for it. */
export async function answerStep(
  company: Company,
  { challenge: token, code = '', password = '' }: RequestOf<'step'>,
  client: ClientInfo,
): Promise<ReplyOf<'step'>> {
  const { user, kind } = await company.read((snapshot) => findChallenge(snapshot, token));
  const chosen = kind === 'new-password' && (await prepareChange(company, user, password));
  const who = { user, address: client.address };

  return auditingRefusal(company, who, async (transaction) => {
    const challenge = await findChallenge(transaction, token);
    if (chosen) {
      await setPassword(transaction, user, chosen, who);
    } else {
      await countCode(transaction, user);
      if (!(await acceptCode(transaction, challenge, code))) fail('wrong-code');
      await forgiveCodes(transaction, user);
    }
    await closeChallenge(transaction, token);
    return goOn(company, transaction, challenge, client);
  });
}

async function goOn(
  company: Company,
  transaction: Transaction,
  { user, kind, purpose }: Challenge,
  client: ClientInfo,
): Promise<ReplyOf<'step'>> {
  if (purpose.to === 'sign-in') {
    const hasSecondFactor = purpose.hasSecondFactor === true || kind !== 'new-password';
    return proceed(company, transaction, {
      user,
      purpose: { ...purpose, hasSecondFactor },
      client,
    });
  }
  if (purpose.to === 'resume') {
    const enrolment =
      (await findEnrolment(transaction.db, purpose.enrolment)) ?? fail('step-expired');
    await requireResumable(transaction, enrolment, purpose.session.id, client);
    await startSession(transaction, enrolment, purpose.session, client, 'device');
  }
  return { done: true };
}
