import type { Secrets } from '../../commands/command.ts';
import { LIMITS } from '../../commands/limits.ts';
import type { Ref } from '../../engine/document.ts';
import { hashPassword } from '../auth/passwords.ts';
import type { Db } from '../storage/tables.ts';

/** A command's secrets as given, for its checks, and as they would be stored. */
export interface PreparedSecrets {
  readonly given: Secrets;
  readonly stored: Secrets;
}

export const NO_SECRETS: PreparedSecrets = { given: {}, stored: {} };

/** Hashing is slow, so it is done before the write lock is taken. */
export async function prepareSecrets(doctype: string, given: Secrets): Promise<PreparedSecrets> {
  const { password } = given;
  if (doctype !== 'User' || password === undefined) return { given, stored: given };
  // The command will refuse a password past the limit, so there is no need to hash it.
  if (password.length > LIMITS.passwordLength) return { given, stored: {} };
  return { given, stored: { ...given, password: await hashPassword(password) } };
}

export async function storeSecrets(db: Db, { doctype, name }: Ref, secrets: Secrets) {
  for (const [field, value] of Object.entries(secrets)) {
    await db
      .insertInto('secrets')
      .values({ doctype, name, field, value })
      .onConflict((key) => key.columns(['doctype', 'name', 'field']).doUpdateSet({ value }))
      .execute();
  }
}

export async function readSecret(db: Db, { doctype, name }: Ref, field: string) {
  const row = await db
    .selectFrom('secrets')
    .select('value')
    .where((where) => where.and({ doctype, name, field }))
    .executeTakeFirst();
  return row?.value;
}
