import { sql } from 'kysely';
import { fail } from '../../../errors/failure.ts';
import type { Db } from '../tables.ts';
import { company } from './0001-company.ts';
import { mail } from './0002-mail.ts';
import { resentWork } from './0003-resent-work.ts';
import { signIn } from './0004-sign-in.ts';
import { waysIn } from './0005-ways-in.ts';
import { namesGivenInReview } from './0006-names-given-in-review.ts';
import { heardEvents } from './0007-heard-events.ts';
import { mailSenders } from './0008-mail-senders.ts';
import { devices } from './0009-devices.ts';
import { activity } from './0010-activity.ts';
import { type Dialect, type Schema, schemaOf } from './schema.ts';

/** Run in the order of their names. A released migration never changes: add another. */
const MIGRATIONS: Record<string, (schema: Schema) => Promise<void>> = {
  '0001-company': company,
  '0002-mail': mail,
  '0003-resent-work': resentWork,
  '0004-sign-in': signIn,
  '0005-ways-in': waysIn,
  '0006-names-given-in-review': namesGivenInReview,
  '0007-heard-events': heardEvents,
  '0008-mail-senders': mailSenders,
  '0009-devices': devices,
  '0010-activity': activity,
};

/** Applies those that are missing. The caller holds a transaction, and keeps other processes out. */
export async function migrate(
  db: Db,
  dialect: Dialect,
  names: readonly string[] = Object.keys(MIGRATIONS),
): Promise<void> {
  requireKnown(names);
  await sql`create table if not exists keyward_migrations (name text primary key)`.execute(db);
  const applied = await appliedMigrations(db, dialect);
  for (const name of names.filter((each) => !applied.includes(each)).toSorted()) {
    await MIGRATIONS[name]?.(schemaOf(db, dialect));
    await sql`insert into keyward_migrations (name) values (${name})`.execute(db);
  }
}

export async function appliedMigrations(db: Db, dialect: Dialect): Promise<string[]> {
  const table =
    dialect === 'postgres'
      ? sql`select 1 where to_regclass('keyward_migrations') is not null`
      : sql`select 1 from sqlite_master where name = 'keyward_migrations'`;
  if ((await table.execute(db)).rows.length === 0) return [];
  const { rows } = await sql<{ name: string }>`select name from keyward_migrations`.execute(db);
  const names = rows.map(({ name }) => name).toSorted();
  requireKnown(names);
  return names;
}

export function isKnownMigration(name: string): boolean {
  return Object.hasOwn(MIGRATIONS, name);
}

function requireKnown(names: readonly string[]): void {
  if (!names.every(isKnownMigration)) fail('database-too-new');
}
