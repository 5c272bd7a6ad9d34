import { sampleActivity } from '../../doctypes/sample/seeds/activity.ts';
import { SAMPLE_ACCOUNTS, SAMPLE_PASSWORD, sampleCompany } from '../../doctypes/sample/company.ts';
import { fail } from '../../errors/failure.ts';
import type { ServerInfo } from '../../protocol/auth.ts';
import { hashPassword } from '../auth/passwords.ts';
import { plantDevices } from '../devices/sample-devices.ts';
import { readMeta, writeMeta } from '../storage/meta.ts';
import { storeSecrets } from './secrets.ts';
import { plant } from './seed.ts';
import { found, needsSetup } from './setup.ts';
import type { Transaction } from './transaction.ts';

export const DEMO: NonNullable<ServerInfo['demo']> = {
  password: SAMPLE_PASSWORD,
  accounts: SAMPLE_ACCOUNTS.map(({ email, firstName, lastName, role }) => ({
    email,
    fullName: `${firstName} ${lastName}`,
    role,
  })),
};

/** The sample passwords are public, so a sample company and a real one never share a database. */
export async function prepareDemo(transaction: Transaction, wantsDemo: boolean): Promise<void> {
  const { db, engine } = transaction;
  if (!needsSetup(engine)) {
    const isDemo = (await readMeta<boolean>(db, 'demo')) ?? false;
    if (isDemo !== wantsDemo) fail('demo-mismatch', { isDemo });
  } else if (wantsDemo) {
    const [founder] = SAMPLE_ACCOUNTS;
    const password = await hashPassword(SAMPLE_PASSWORD);
    await found(transaction, { ...founder, passwordHash: password });
    const seeds = sampleCompany(transaction.now);
    await plant(transaction, [...seeds, ...sampleActivity(seeds)], founder.email);
    await plantDevices(transaction, founder.email);
    for (const { email } of SAMPLE_ACCOUNTS) {
      const account = { doctype: 'User', name: email };
      await storeSecrets(db, account, { password });
      // They made documents yesterday, so the security review must not find them dormant.
      await transaction.annotate(account, { lastActive: transaction.now.toISOString() });
    }
    await writeMeta(db, 'demo', true);
  }
}
