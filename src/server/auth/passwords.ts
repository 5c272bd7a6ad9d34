import { hash, verify } from '@node-rs/argon2';
import type { Db } from '../storage/tables.ts';
import { ARGON2ID } from './password-cost.ts';

/** Costs as much to check as a real hash. Its salt and digest are all zeros. */
const DECOY = [
  '$argon2id$v=19',
  `m=${ARGON2ID.memoryCost},t=${ARGON2ID.timeCost},p=${ARGON2ID.parallelism}`,
  'A'.repeat(22),
  'A'.repeat(43),
].join('$');

/** Runs on the thread pool, off the event loop. Keyboards differ in how they compose accents. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize('NFKC'), ARGON2ID);
}

/** Takes as long with no hash to check, so that timing does not tell whether an account exists. */
export async function isPassword(password: string, stored: string | undefined): Promise<boolean> {
  return (await verify(stored ?? DECOY, password.normalize('NFKC'))) && stored !== undefined;
}

export async function passwordHashOf(db: Db, user: string): Promise<string | undefined> {
  const row = await db
    .selectFrom('secrets')
    .select('value')
    .where((where) => where.and({ doctype: 'User', name: user, field: 'password' }))
    .executeTakeFirst();
  return row?.value;
}
