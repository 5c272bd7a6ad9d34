import { parseValue } from '../../commands/parse-value.ts';
import { mistakesInPassword } from '../../commands/password-rules.ts';
import { User } from '../../doctypes/built-in/user.ts';
import type { Values } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { Mistake } from '../../errors/mistake.ts';
import type { ReplyOf, RequestOf } from '../../protocol/routes.ts';
import type { ClientInfo } from '../auth/client-info.ts';
import { isPassword } from '../auth/passwords.ts';
import { preparePassword, setPassword } from '../auth/set-password.ts';
import type { Company } from '../company/company.ts';
import type { Transaction } from '../company/transaction.ts';
import { dropLinks } from '../mail/links.ts';
import type { Applicant } from '../mail/mail.ts';
import { queueSparingly } from '../mail/queue.ts';
import { addNewcomer, isFreeAddress } from './newcomer.ts';
import { liveLink, readEmail } from './password-links.ts';

const PROFILE = new Set(['firstName', 'lastName', 'language']);

/** An address that is taken gets the same reply, and its owner a message. */
export async function register(
  company: Company,
  request: RequestOf<'register'>,
  { address }: ClientInfo,
): Promise<ReplyOf<'register'>> {
  await company.write(requireOpen);
  const email = readEmail(request.email);
  const profile = readProfile(request);
  const password = await preparePassword(request.password);
  return company.write(async (transaction) => {
    const policy = await requireOpen(transaction);
    const mistakes = await mistakesInPassword(password.text, policy, email);
    if (mistakes.length > 0) fail('invalid', { doctype: 'User', mistakes });
    const needsVerification = policy.requireEmailVerification;
    if (needsVerification || !(await isFreeAddress(transaction, email))) {
      const applicant = { profile, passwordHash: password.hash };
      await queueSparingly(transaction, email, { kind: 'verification', applicant });
    } else {
      await addNewcomer(transaction, email, profile, address);
      await setPassword(transaction, email, password, { user: email, address });
    }
    return { needsVerification };
  });
}

/**
 * The account is made only now, and needs the password as well as the link. Otherwise a stranger
 * could register someone's address, and hold the password of the account that its owner confirms.
 */
export async function verifyEmail(
  company: Company,
  { token, password: text }: RequestOf<'verify-email'>,
  { address }: ClientInfo,
): Promise<ReplyOf<'verify-email'>> {
  const link = await company.write((transaction) => liveLink(transaction, token));
  if (link.purpose !== 'verification') fail('link-invalid');
  const { profile, passwordHash } = JSON.parse(link.basis) as Applicant;
  if (!(await isPassword(text, passwordHash))) fail('registration-password');
  const password = await preparePassword(text);
  return company.write(async (transaction) => {
    const { address: user } = await liveLink(transaction, token);
    if (!(await isFreeAddress(transaction, user))) fail('link-invalid');
    await addNewcomer(transaction, user, profile, address);
    await setPassword(transaction, user, password, { user, address });
    await dropLinks(transaction.db, user);
    return { user };
  });
}

async function requireOpen(transaction: Transaction) {
  const policy = await transaction.authPolicy();
  return policy.allowPublicRegistration ? policy : fail('registration-closed');
}

/** The few fields that a newcomer may set, checked as a form's would be. */
export function readProfile(given: Values): Values {
  const profile: Record<string, unknown> = {};
  const mistakes: Mistake[] = [];
  for (const field of User.fields.filter(({ fieldname }) => PROFILE.has(fieldname))) {
    const parsed = parseValue(field, given[field.fieldname] ?? field.default);
    if ('value' in parsed) profile[field.fieldname] = parsed.value;
    else mistakes.push({ field: field.fieldname, ...parsed });
  }
  return mistakes.length > 0 ? fail('invalid', { doctype: 'User', mistakes }) : profile;
}
