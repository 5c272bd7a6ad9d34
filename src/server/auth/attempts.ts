import { type Attempts, type LockoutPolicy, countAttempt } from '../../commands/lockout.ts';
import { textOf } from '../../engine/document.ts';
import { attempt, fail } from '../../errors/failure.ts';
import type { Transaction } from '../company/transaction.ts';
import { networkOf } from './addresses.ts';
import { fingerprint } from './fingerprint.ts';

/**
 * Guesses are counted in the database, so every process sees them, and before they are looked at,
 * so guesses sent all at once count too.
 */
type Counter = 'login' | 'account' | 'code' | 'address';

/** A million codes are soon tried, so these have a limit even where passwords have none. */
const MOST_CODES = 10;

/**
 * Counts a password by the name that was typed, which alone decides the `locked-out` reply, and by
 * account. Says whether the account is still open. Were its lockout announced under its other name,
 * that would tell that both are one person's.
 */
export async function countPassword(
  transaction: Transaction,
  who: { readonly login: string; readonly user: string; readonly address: string },
): Promise<boolean> {
  const policy = await transaction.authPolicy();
  await countAddress(transaction, who.address);
  await count(transaction, keyOf('login', who.login), policy);
  return (await attempt(() => count(transaction, keyOf('account', who.user), policy))).ok;
}

/** A right password is not held against its address, which a whole shop may share. */
export async function forgivePassword(transaction: Transaction, user: string, address: string) {
  await clearLockout(transaction, user);
  await transaction.db
    .updateTable('failures')
    .set((row) => ({ count: row('count', '-', 1) }))
    .where('login', '=', keyOf('address', networkOf(address)))
    .where('count', '>', 0)
    .execute();
}

export async function clearLockout(transaction: Transaction, user: string): Promise<void> {
  const account = await transaction.get({ doctype: 'User', name: user });
  const username = textOf(account, 'username')?.trim().toLowerCase() ?? user;
  const keys = [keyOf('login', user), keyOf('login', username), keyOf('account', user)];
  await transaction.db.deleteFrom('failures').where('login', 'in', keys).execute();
}

/** Only a right code clears this count, so knowing the password buys no more guesses. */
export async function countCode(transaction: Transaction, user: string): Promise<void> {
  const policy = await transaction.authPolicy();
  const limit = { ...policy, maxLoginAttempts: policy.maxLoginAttempts || MOST_CODES };
  const result = await attempt(() => count(transaction, keyOf('code', user), limit));
  if (!result.ok && result.error.code === 'locked-out') {
    fail('codes-locked-out', result.error.details);
  }
}

export async function forgiveCodes({ db }: Transaction, user: string): Promise<void> {
  await db.deleteFrom('failures').where('login', '=', keyOf('code', user)).execute();
}

/** Within a fixed period, so that a busy shop's odd slips do not add up for ever. */
async function countAddress(transaction: Transaction, address: string): Promise<void> {
  const { maxAttemptsPerAddress: limit, lockoutDuration } = await transaction.authPolicy();
  const key = keyOf('address', networkOf(address));
  const now = +transaction.now;
  const earlier = await read(transaction, key);
  const left = (earlier?.lastAt ?? -Infinity) + lockoutDuration * 60_000 - now;
  const period = earlier && left > 0 ? earlier : { count: 0, lastAt: now };
  if (limit > 0 && period.count >= limit) {
    fail('too-many-requests', { seconds: Math.ceil(left / 1_000) });
  }
  await store(transaction, key, { ...period, count: period.count + 1 });
}

async function count(transaction: Transaction, key: string, policy: LockoutPolicy): Promise<void> {
  const attempts = countAttempt(await read(transaction, key), policy, +transaction.now);
  await store(transaction, key, attempts);
}

async function read({ db }: Transaction, key: string): Promise<Attempts | undefined> {
  const row = await db
    .selectFrom('failures')
    .selectAll()
    .where('login', '=', key)
    .executeTakeFirst();
  return row && { count: row.count, lastAt: Date.parse(row.last_at) };
}

async function store({ db }: Transaction, login: string, attempts: Attempts): Promise<void> {
  const values = { count: attempts.count, last_at: new Date(attempts.lastAt).toISOString() };
  await db
    .insertInto('failures')
    .values({ login, ...values })
    .onConflict((key) => key.column('login').doUpdateSet(values))
    .execute();
}

/**
 * What was typed for a name may be a password in the wrong box, so it is not kept as it is. It is
 * folded as a username is. An account's own name is not, or a look-alike could clear its counts.
 */
function keyOf(counter: Counter, name: string): string {
  return fingerprint(`${counter}:${counter === 'login' ? name.normalize('NFKC') : name}`);
}
