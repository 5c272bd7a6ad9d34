import {
  type ColumnDefinitionBuilder,
  type CreateTableBuilder,
  type Migration,
  Migrator,
  sql,
} from 'kysely';
import { fail } from '../../errors/failure.ts';
import type { Db } from './tables.ts';

export type Dialect = 'sqlite' | 'postgres';

const required = (column: ColumnDefinitionBuilder) => column.notNull();

/** In order. A released migration never changes: add another. */
function migrations(dialect: Dialect): Record<string, Migration> {
  // Names sort by code point on both databases, which a reconcile relies on.
  const text = dialect === 'postgres' ? sql`text collate "C"` : sql`text`;
  const whole = dialect === 'postgres' ? sql`bigint` : sql`integer`;
  const types = { text, whole, 'text?': text };

  async function table(
    db: Db,
    name: string,
    columns: Record<string, keyof typeof types>,
    keys: { primary?: string[]; indexes?: string[][] },
  ): Promise<void> {
    let create: CreateTableBuilder<string, string> = db.schema.createTable(name);
    for (const [column, type] of Object.entries(columns)) {
      create = create.addColumn(column, types[type], type.endsWith('?') ? undefined : required);
    }
    if (keys.primary) create = create.addPrimaryKeyConstraint(`${name}_key`, keys.primary);
    await create.execute();
    for (const index of keys.indexes ?? []) {
      await db.schema
        .createIndex(`${name}_by_${index.join('_')}`)
        .on(name)
        .columns(index)
        .execute();
    }
  }

  const ref = { doctype: 'text', name: 'text' } as const;
  const byRef = ['doctype', 'name'];
  return {
    '0001-company': {
      async up(db: Db) {
        await table(db, 'meta', { key: 'text', value: 'text' }, { primary: ['key'] });
        await table(
          db,
          'head',
          { position: 'whole', mark: 'text', audit_seq: 'whole', audit_hash: 'text' },
          {},
        );
        await db
          .insertInto('head')
          .values({ position: 0, mark: '', audit_seq: 0, audit_hash: '' })
          .execute();
        await table(db, 'documents', { ...ref, data: 'text' }, { primary: byRef });
        await table(
          db,
          'links',
          { to_doctype: 'text', to_name: 'text', ...ref },
          { primary: ['to_doctype', 'to_name', ...byRef] },
        );
        await table(
          db,
          'changes',
          { position: 'whole', mark: 'text', ...ref, origin: 'text', before: 'text?' },
          { primary: ['position'], indexes: [[...byRef, 'position']] },
        );
        await table(
          db,
          'former_names',
          { ...ref, renamed_to: 'text?', position: 'whole' },
          { primary: byRef },
        );
        await table(
          db,
          'secrets',
          { ...ref, field: 'text', value: 'text' },
          { primary: [...byRef, 'field'] },
        );
        await table(
          db,
          'enrolments',
          {
            id: 'text',
            user_name: 'text',
            device: 'text',
            series_part: 'text',
            standing: 'text',
            received: 'whole',
            enrolled_at: 'text',
            last_contact: 'text',
          },
          { primary: ['id'], indexes: [['user_name'], ['series_part']] },
        );
        await table(
          db,
          'sessions',
          { id: 'text', enrolment: 'text', token_hash: 'text?', renewed_at: 'text' },
          { primary: ['id'], indexes: [['token_hash'], ['enrolment']] },
        );
        await table(
          db,
          'outcomes',
          {
            enrolment: 'text',
            id: 'text',
            seq: 'whole',
            status: 'text',
            at: 'text',
            entry: 'text?',
            error: 'text?',
          },
          { primary: ['enrolment', 'id'], indexes: [['status', 'enrolment']] },
        );
        await table(
          db,
          'failures',
          { login: 'text', count: 'whole', last_at: 'text' },
          { primary: ['login'] },
        );
        await table(
          db,
          'audit',
          {
            seq: 'whole',
            at: 'text',
            action: 'text',
            user_name: 'text?',
            doctype: 'text?',
            name: 'text?',
            entry: 'text',
            hash: 'text',
          },
          { primary: ['seq'], indexes: [byRef] },
        );
      },
    },
  };
}

export async function migrate(db: Db, dialect: Dialect): Promise<void> {
  const provider = { getMigrations: async () => migrations(dialect) };
  const { error } = await new Migrator({ db, provider }).migrateToLatest();
  if (error instanceof Error && error.message.startsWith('corrupted migrations')) {
    fail('database-too-new');
  }
  if (error) throw error;
}
