import { randomBytes } from 'node:crypto';
import { type RolePair, overlapsOf, pairsIn } from '../../commands/duties/role-pairs.ts';
import { OVERSIGHT } from '../../doctypes/built-in/oversight-settings.ts';
import { rowsOf } from '../../engine/document.ts';
import { ADMINISTRATOR } from '../../engine/role-names.ts';
import { fail } from '../../errors/failure.ts';
import { changedFields } from '../company/audit.ts';
import type { Company } from '../company/company.ts';
import { storeSecrets } from '../company/secrets.ts';
import type { Transaction } from '../company/transaction.ts';
import { forgiveCodes } from './attempts.ts';
import { hashPassword } from './passwords.ts';
import { forgetSecondFactor, issueRecoveryCode, secondFactorFor } from './second-factor.ts';
import { passwordWasSet } from './set-password.ts';

export interface Recovery {
  readonly user: string;
  /** It must be changed at its first use. */
  readonly password: string;
  /** Given when a code by mail will be asked for: the mail may be what is broken. */
  readonly code: string | undefined;
  /** Roles kept apart that they hold. The last way back in is never refused for those. */
  readonly pairs: readonly RolePair[];
}

const REOPENED = {
  enabled: true,
  restrictIp: undefined,
  loginAfter: undefined,
  loginBefore: undefined,
  twoFactorEnabled: false,
  mustChangePassword: true,
};

/**
 * Lets an Administrator back in, on the word of whoever holds the database. It also ends every way
 * in that someone else may have added: sessions, passkeys, the second factor and API keys.
 */
export async function recoverAdministrator(
  company: Company,
  email: string,
  { promote = false } = {},
): Promise<Recovery> {
  const user = email.trim().toLowerCase();
  const ref = { doctype: 'User', name: user };
  const password = randomBytes(12)
    .toString('hex')
    .replaceAll(/(.{6})(?!$)/g, '$1-');
  const hash = await hashPassword(password);

  return company.write(async (transaction) => {
    const before = (await transaction.get(ref)) ?? refuse(transaction, `${user} has no account`);
    await transaction.annotate(ref, REOPENED);
    if (!transaction.accessOf(user).isAdministrator) {
      if (!promote)
        refuse(transaction, `${user} is no Administrator; --promote would make them one`);
      const others = rowsOf(before, 'roles').filter(({ role }) => role !== ADMINISTRATOR);
      const roles = [...others, { id: crypto.randomUUID(), role: ADMINISTRATOR }];
      await transaction.annotate(ref, { roles });
    }
    await forgetSecondFactor(transaction, user);
    await forgiveCodes(transaction, user);
    const fields = changedFields({ ...ref, before, after: await transaction.get(ref) });
    await transaction.audit({ action: 'admin-recover', user: null, ...ref, fields });
    await storeSecrets(transaction.db, ref, { password: hash });
    await passwordWasSet(transaction, user, { user: null });

    const { isAsked, method } = await secondFactorFor(transaction, user);
    const needsCode = isAsked && method === 'Email';
    const declared = pairsIn(await transaction.get(OVERSIGHT));
    const overlaps = overlapsOf(user, declared, transaction.engine.directory, transaction.now);
    return {
      user,
      pairs: [...new Set(overlaps.map(({ pair }) => pair))],
      password,
      code: needsCode ? await issueRecoveryCode(transaction, user) : undefined,
    };
  });
}

function refuse(transaction: Transaction, why: string): never {
  const known = [...transaction.engine.directory.users.keys()].filter(
    (user) => transaction.accessOf(user).isAdministrator,
  );
  const problem = `does not fit: ${why}. Enabled Administrators: ${known.join(', ') || 'none'}`;
  return fail('bad-option', { option: 'The email', problem });
}
