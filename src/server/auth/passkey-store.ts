import { fail } from '../../errors/failure.ts';
import type { Passkey } from '../../protocol/passkeys.ts';
import type { Transaction } from '../company/transaction.ts';
import type { Db, Tables } from '../storage/tables.ts';

export type StoredPasskey = Tables['passkeys'];

export function findPasskey(db: Db, id: string): Promise<StoredPasskey | undefined> {
  return db.selectFrom('passkeys').selectAll().where('id', '=', id).executeTakeFirst();
}

export async function passkeysOf(db: Db, user: string): Promise<Passkey[]> {
  const rows = await db
    .selectFrom('passkeys')
    .selectAll()
    .where('user_name', '=', user)
    .orderBy('created_at')
    .execute();
  return rows.map((row) => ({
    id: row.id,
    name: row.name,
    transports: JSON.parse(row.transports) as string[],
    isPlatform: row.built_into !== null,
    createdAt: row.created_at,
    lastUsedAt: row.last_used_at,
  }));
}

export function enrolmentsOpenedBy(passkey: StoredPasskey): string[] {
  return JSON.parse(passkey.enrolments) as string[];
}

export async function notePasskeyOpened({ db }: Transaction, id: string, enrolment: string) {
  const passkey = await findPasskey(db, id);
  if (!passkey) return;
  const enrolments = JSON.stringify([...new Set([...enrolmentsOpenedBy(passkey), enrolment])]);
  await db.updateTable('passkeys').set({ enrolments }).where('id', '=', id).execute();
}

/**
 * A tablet's own passkey admits whoever can unlock the tablet. Once someone else has enrolled there
 * it stays shared, or removing their account would turn its passkeys back on.
 */
export async function refuseOnSharedDevice(
  transaction: Transaction,
  user: string,
  devices: string[],
) {
  if ((await transaction.authPolicy()).allowPlatformPasskeysOnSharedDevices) return;
  const other = await transaction.db
    .selectFrom('enrolments')
    .select('id')
    .where('device', 'in', devices)
    .where('user_name', '!=', user)
    .executeTakeFirst();
  if (other) fail('passkey-shared-device');
}
