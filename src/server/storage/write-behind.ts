import {
  type CompiledQuery,
  type DatabaseConnection,
  DummyDriver,
  Kysely,
  PostgresAdapter,
  PostgresQueryCompiler,
  SelectQueryNode,
  SqliteAdapter,
  SqliteQueryCompiler,
} from 'kysely';
import type { Database } from './database.ts';
import { insertRows } from './insert-rows.ts';
import type { Db, Tables } from './tables.ts';

type Table = keyof Tables;
type Target = Pick<Database, 'db' | 'dialect'>;

const MOST_HELD = 2_000;

/**
 * Holds a transaction's new rows back, to send many in one statement. A query through `db` cannot
 * tell: whatever is held for a table that it names is sent first.
 */
export class WriteBehind {
  readonly db: Db;

  readonly #target: Target;
  readonly #held = new Map<Table, { key?: readonly string[]; rows: Map<unknown, unknown> }>();
  readonly #watchers: [Table, () => void][] = [];
  #sending = Promise.resolve();

  constructor(target: Target) {
    this.#target = target;
    this.db = intercepted(target, async (query) => {
      // A longer name that merely contains a table's costs an early statement, and no more.
      await this.flush([...this.#held.keys()].filter((table) => query.sql.includes(table)));
      if (SelectQueryNode.is(query.query)) return;
      for (const [table, forget] of this.#watchers) if (query.sql.includes(table)) forget();
    });
  }

  /** With a `key`, the row replaces the one that has the same values in those columns. */
  async insert<Name extends Table>(
    table: Name,
    row: Tables[Name],
    key?: readonly (keyof Tables[Name] & string)[],
  ): Promise<void> {
    const held = this.#held.get(table) ?? { key, rows: new Map() };
    this.#held.set(table, held);
    held.rows.set(key ? JSON.stringify(key.map((column) => row[column])) : row, row);
    if (held.rows.size >= MOST_HELD) await this.flush([table]);
  }

  /** Says when a query through `db` may change a table, so that what was read of it is read again. */
  onWrite(table: Table, forget: () => void): void {
    this.#watchers.push([table, forget]);
  }

  flush(tables: readonly Table[] = [...this.#held.keys()]): Promise<void> {
    for (const table of tables) {
      const { key, rows = [] } = this.#held.get(table) ?? {};
      const values = [...rows.values()] as Tables[Table][];
      this.#held.delete(table);
      this.#sending = this.#sending.then(() => insertRows(this.#target, table, values, key));
    }
    return this.#sending;
  }
}

/** The same transaction, with something awaited before each of its queries. */
function intercepted({ db, dialect }: Target, before: (query: CompiledQuery) => Promise<void>): Db {
  const connection: DatabaseConnection = {
    async executeQuery<Row>(query: CompiledQuery) {
      await before(query);
      return db.executeQuery(query as CompiledQuery<Row>);
    },
    streamQuery() {
      throw new Error('A write cannot stream rows.');
    },
  };
  const isPostgres = dialect === 'postgres';
  return new Kysely<Tables>({
    dialect: {
      createDriver: () =>
        Object.assign(new DummyDriver(), { acquireConnection: async () => connection }),
      createAdapter: () => (isPostgres ? new PostgresAdapter() : new SqliteAdapter()),
      createQueryCompiler: () =>
        isPostgres ? new PostgresQueryCompiler() : new SqliteQueryCompiler(),
      createIntrospector: () => db.introspection,
    },
  });
}
