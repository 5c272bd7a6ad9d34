import { Migrator } from 'kysely';
import { fail } from '../../../errors/failure.ts';
import type { Db } from '../tables.ts';
import { company } from './0001-company.ts';
import { mail } from './0002-mail.ts';
import { type Dialect, type Schema, schemaOf } from './schema.ts';

/** Run in the order of their names. A released migration never changes: add another. */
const MIGRATIONS: Record<string, (schema: Schema) => Promise<void>> = {
  '0001-company': company,
  '0002-mail': mail,
};

export async function migrate(db: Db, dialect: Dialect): Promise<void> {
  const steps = Object.entries(MIGRATIONS).map(
    ([name, build]) => [name, { up: (trx: Db) => build(schemaOf(trx, dialect)) }] as const,
  );
  const provider = { getMigrations: async () => Object.fromEntries(steps) };
  const migrator = new Migrator({ db, provider, allowUnorderedMigrations: true });
  const { error } = await migrator.migrateToLatest();
  if (error instanceof Error && error.message.startsWith('corrupted migrations')) {
    fail('database-too-new');
  }
  if (error) throw error;
}
