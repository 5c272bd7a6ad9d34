import { countAttempt } from '../../commands/lockout.ts';
import { fail } from '../../errors/failure.ts';
import type { SignInOutcome, SignInRequest } from '../../protocol/auth.ts';
import type { Company } from '../company/company.ts';
import { readSecret } from '../company/secrets.ts';
import { needsSetup } from '../company/setup.ts';
import type { Transaction } from '../company/transaction.ts';
import { admit } from './admission.ts';
import type { ClientInfo } from './client-info.ts';
import { isPassword } from './passwords.ts';

/** A full sign-in by password. */
export async function signIn(
  company: Company,
  request: SignInRequest,
  client: ClientInfo,
): Promise<SignInOutcome> {
  const user = request.login.trim().toLowerCase();
  const ref = { doctype: 'User', name: user };
  const hash = await company.write(async (transaction) => {
    if (needsSetup(transaction.engine)) fail('not-set-up');
    await noteAttempt(transaction, user);
    return readSecret(transaction.db, ref, 'password');
  });
  const isRight = await isPassword(request.password, hash);
  const holds = async ({ db }: Transaction) =>
    hash === (await readSecret(db, ref, 'password')) && isRight;
  return admit(company, { user, method: 'password', holds }, request, client);
}

async function noteAttempt(transaction: Transaction, login: string): Promise<void> {
  const { db, now } = transaction;
  const row = await db
    .selectFrom('failures')
    .selectAll()
    .where('login', '=', login)
    .executeTakeFirst();
  const earlier = row && { count: row.count, lastAt: Date.parse(row.last_at) };
  const { count } = countAttempt(earlier, await transaction.authPolicy(), +now);
  const attempts = { count, last_at: now.toISOString() };
  await db
    .insertInto('failures')
    .values({ login, ...attempts })
    .onConflict((key) => key.column('login').doUpdateSet(attempts))
    .execute();
}
