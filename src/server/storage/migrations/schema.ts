import { type ColumnDefinitionBuilder, type CreateTableBuilder, sql } from 'kysely';
import type { Db } from '../tables.ts';

export type Dialect = 'sqlite' | 'postgres';

/** Text or a whole number, and nothing else: both databases and a backup hold these alike. */
type ColumnType = 'text' | 'text?' | 'whole' | 'whole?';

/** What a migration builds with. */
export interface Schema {
  readonly db: Db;
  readonly table: (
    name: string,
    columns: Record<string, ColumnType>,
    keys: { primary?: string[]; indexes?: string[][] },
  ) => Promise<void>;
  /** The rows that are there have no value for it. */
  readonly addColumn: (table: string, column: string, type: 'text?' | 'whole?') => Promise<void>;
}

const required = (column: ColumnDefinitionBuilder) => column.notNull();

export function schemaOf(db: Db, dialect: Dialect): Schema {
  // Names sort by code point on both databases, which a reconcile relies on.
  const text = dialect === 'postgres' ? sql`text collate "C"` : sql`text`;
  const whole = dialect === 'postgres' ? sql`bigint` : sql`integer`;
  const types = { text, whole, 'text?': text, 'whole?': whole };
  return {
    db,
    addColumn: (table, column, type) =>
      db.schema.alterTable(table).addColumn(column, types[type]).execute(),
    async table(name, columns, keys) {
      let create: CreateTableBuilder<string, string> = db.schema.createTable(name);
      for (const [column, type] of Object.entries(columns)) {
        create = create.addColumn(column, types[type], type.endsWith('?') ? undefined : required);
      }
      if (keys.primary) create = create.addPrimaryKeyConstraint(`${name}_key`, keys.primary);
      // Where the key is the whole row, SQLite need not keep it twice.
      if (dialect === 'sqlite' && keys.primary?.length === Object.keys(columns).length) {
        create = create.modifyEnd(sql`without rowid`);
      }
      await create.execute();
      for (const index of keys.indexes ?? []) {
        await db.schema
          .createIndex(`${name}_by_${index.join('_')}`)
          .on(name)
          .columns(index)
          .execute();
      }
    },
  };
}
