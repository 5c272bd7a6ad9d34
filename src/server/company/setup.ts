import { createHash, timingSafeEqual } from 'node:crypto';
import { faultInName } from '../../commands/parse-value.ts';
import { mistakesInPassword } from '../../commands/password-rules.ts';
import { policyOf } from '../../commands/policies/index.ts';
import { authPolicyOf } from '../../doctypes/auth-policy.ts';
import type { CompanyEngine } from '../../engine/engine.ts';
import { ADMINISTRATOR } from '../../engine/role-names.ts';
import { fail } from '../../errors/failure.ts';
import type { SetupRequest } from '../../protocol/auth.ts';
import { hashPassword } from '../auth/passwords.ts';
import type { Company } from './company.ts';
import { establish, installDoctypes, installShipped } from './install.ts';
import { storeSecrets } from './secrets.ts';
import type { Transaction } from './transaction.ts';

export interface Founder {
  readonly email: string;
  readonly firstName: string;
  readonly lastName: string;
  readonly passwordHash: string;
}

export function needsSetup(engine: CompanyEngine): boolean {
  return engine.directory.users.size === 0;
}

/** The one-time link makes the first Administrator, and nothing else. */
export async function setUp(company: Company, request: SetupRequest): Promise<void> {
  if (!timingSafeEqual(sha256(request.token), sha256(company.keys.setupToken))) {
    fail('setup-link-invalid');
  }
  const email = request.email.trim().toLowerCase();
  const fault = faultInName(email) ?? policyOf('User').faultInName?.(email);
  const mistakes = [
    ...(fault ? [{ field: 'email', ...fault }] : []),
    ...(await mistakesInPassword(request.password, authPolicyOf(undefined), email)),
  ];
  if (mistakes.length > 0) fail('invalid', { doctype: 'User', mistakes });

  const passwordHash = await hashPassword(request.password);
  await company.write(async (transaction) => {
    if (!needsSetup(transaction.engine)) fail('setup-link-invalid');
    await found(transaction, { ...request, email, passwordHash });
    const companyName = request.companyName.trim() || undefined;
    await transaction.annotate(
      { doctype: 'SystemSettings', name: 'SystemSettings' },
      { companyName, language: request.language },
    );
  });
}

export async function found(transaction: Transaction, founder: Founder): Promise<void> {
  const { email, firstName, lastName, passwordHash } = founder;
  const user = { doctype: 'User', name: email };
  const values = {
    firstName: firstName.trim() || undefined,
    lastName: lastName.trim() || undefined,
    roles: [{ id: crypto.randomUUID(), role: ADMINISTRATOR }],
  };
  await establish(transaction, user, values, email);
  await storeSecrets(transaction.db, user, { password: passwordHash });
  await installShipped(transaction, email);
  await installDoctypes(transaction);
  await transaction.audit({ action: 'setup', user: email, ...user });
}

function sha256(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}
