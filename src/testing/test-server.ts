import { hash } from '@node-rs/argon2';
import { type Logger, pino } from 'pino';
import { SAMPLE_ACCOUNTS, SAMPLE_PASSWORD } from '../doctypes/sample/company.ts';
import { storeSecrets } from '../server/company/secrets.ts';
import { found, needsSetup } from '../server/company/setup.ts';
import type { Transaction } from '../server/company/transaction.ts';
import { type ServiceOptions, openService } from '../server/open-service.ts';

export const [FOUNDER] = SAMPLE_ACCOUNTS;

/** A stored hash says what it costs to check, and this password is public. */
function quickHash(password = SAMPLE_PASSWORD): Promise<string> {
  return hash(password.normalize('NFKC'), { memoryCost: 8, timeCost: 1 });
}

export async function givePassword({ db }: Transaction, name: string, password?: string) {
  await storeSecrets(db, { doctype: 'User', name }, { password: await quickHash(password) });
}

/** Leaves a company that is past its setup in the data folder. */
export async function foundCompany(options: ServiceOptions): Promise<void> {
  const service = await openService(options);
  try {
    await service.company.write(async (transaction) => {
      if (needsSetup(transaction.engine)) {
        return found(transaction, { ...FOUNDER, passwordHash: await quickHash() });
      }
      for (const { email } of SAMPLE_ACCOUNTS) await givePassword(transaction, email);
    });
  } finally {
    await service.close();
  }
}

export function loggerInto(faults: string[]): Logger {
  return pino({ level: 'error' }, { write: (line: string) => void faults.push(line) });
}
