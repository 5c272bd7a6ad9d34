import { CompiledQuery } from 'kysely';
import type { Database } from './database.ts';
import type { Tables } from './tables.ts';

const ROWS_PER_STATEMENT = 200;

/**
 * Inserts rows that all have the same columns. With a `key`, each replaces the row that has it.
 * The statement is written out here: for thousands of values, building it costs more than running it.
 */
export async function insertRows<Table extends keyof Tables>(
  { db, dialect }: Pick<Database, 'db' | 'dialect'>,
  table: Table,
  rows: readonly Tables[Table][],
  key?: readonly string[],
): Promise<void> {
  const columns = Object.keys(rows[0] ?? {}) as (keyof Tables[Table] & string)[];
  const others = columns.filter((column) => !key?.includes(column));
  const update = others.map((column) => `"${column}" = excluded."${column}"`).join();
  const conflict = key
    ? ` on conflict (${quoted(key)}) do ${update ? `update set ${update}` : 'nothing'}`
    : '';
  for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT) {
    const values: unknown[] = [];
    const tuples = rows.slice(start, start + ROWS_PER_STATEMENT).map((row) => {
      const places = columns.map((column) => values.push(row[column]));
      return `(${places.map((place) => (dialect === 'postgres' ? `$${place}` : '?')).join()})`;
    });
    const text = `insert into "${table}" (${quoted(columns)}) values ${tuples.join()}${conflict}`;
    await db.executeQuery(CompiledQuery.raw(text, values));
  }
}

function quoted(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join();
}
