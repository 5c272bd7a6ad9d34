import { sql } from 'kysely';
import type { Database } from './database.ts';
import type { Db } from './tables.ts';

/** A table as the migrations made it. Nobody lists tables by hand, so none can be forgotten. */
export interface TableShape {
  readonly table: string;
  readonly columns: readonly string[];
}

export type Row = readonly (string | number | null)[];

const ROWS_PER_FETCH = 100;
const ROWS_PER_INSERT = 250;
const CHARACTERS_PER_INSERT = 2_000_000;

/** Asked of a scratch database, since a PostgreSQL one may hold tables that are not Keyward's. */
export async function shapesOf(scratch: Database): Promise<TableShape[]> {
  const { rows } = await sql<{ name: string; columns: string }>`
    select t.name, (select json_group_array(name) from pragma_table_info(t.name)) as columns
    from sqlite_master as t
    where t.type = 'table' and t.name != 'keyward_migrations' and t.name not glob 'sqlite_*'
    order by t.name`.execute(scratch.db);
  return rows.map(({ name, columns }) => ({
    table: name,
    columns: JSON.parse(columns) as string[],
  }));
}

/** Every row of a table, a few in memory at a time. On PostgreSQL, `db` must be a transaction. */
export async function* readRows(
  { db, dialect }: Pick<Database, 'db' | 'dialect'>,
  { table, columns }: TableShape,
): AsyncGenerator<Row> {
  type Found = Record<string, Row[number]>;
  const toRow = (found: Found): Row => columns.map((column) => found[column] ?? null);
  const query = db.selectFrom(sql.table(table).as('each')).selectAll().$castTo<Found>();
  if (dialect === 'sqlite') {
    for await (const found of query.stream()) yield toRow(found);
    return;
  }
  await sql`declare every_row no scroll cursor for ${query}`.execute(db);
  for (let isFull = true; isFull;) {
    const { rows } = await sql<Found>`fetch ${sql.lit(ROWS_PER_FETCH)} from every_row`.execute(db);
    yield* rows.map(toRow);
    isFull = rows.length === ROWS_PER_FETCH;
  }
  await sql`close every_row`.execute(db);
}

/** Fills one table, many rows to a statement. */
export class RowWriter {
  readonly shape: TableShape;
  readonly #db: Db;
  #rows: Row[] = [];
  #characters = 0;

  private constructor(db: Db, shape: TableShape) {
    this.#db = db;
    this.shape = shape;
  }

  /** Deletes rather than truncates, so that a snapshot under way still sees the old rows. */
  static async replacing(db: Db, shape: TableShape): Promise<RowWriter> {
    await sql`delete from ${sql.table(shape.table)}`.execute(db);
    return new RowWriter(db, shape);
  }

  async add(row: Row): Promise<void> {
    this.#rows.push(row);
    for (const value of row) this.#characters += typeof value === 'string' ? value.length : 0;
    if (this.#rows.length >= ROWS_PER_INSERT || this.#characters >= CHARACTERS_PER_INSERT) {
      await this.flush();
    }
  }

  async flush(): Promise<void> {
    const rows = this.#rows.splice(0).map((row) => sql`(${sql.join(row)})`);
    this.#characters = 0;
    if (rows.length === 0) return;
    const columns = sql.join(this.shape.columns.map((column) => sql.id(column)));
    const table = sql.table(this.shape.table);
    await sql`insert into ${table} (${columns}) values ${sql.join(rows)}`.execute(this.#db);
  }
}
