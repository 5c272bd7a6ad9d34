import type { Logger } from 'pino';
import { fail } from '../../errors/failure.ts';
import type { Database } from './database.ts';
import { openPostgres } from './postgres.ts';
import { openSqlite } from './sqlite.ts';

/** Where a company is kept. */
export interface Place {
  /** The folder of the SQLite database. By default `data`, or `data-demo` for the sample company. */
  readonly data?: string;
  /** A `postgres://` URL, in place of `data`. Several servers may share it. */
  readonly database?: string;
  /** Opens the sample company, whose passwords are public. */
  readonly demo?: boolean;
}

export interface OpenOptions {
  readonly logger: Logger;
  /** Neither creates nor upgrades it, since an older server may be running on it. */
  readonly asItIs?: boolean;
}

export function dataFolderOf({ data, demo }: Place): string {
  return data ?? (demo ? 'data-demo' : 'data');
}

export async function openDatabase(place: Place, options: OpenOptions): Promise<Database> {
  const { data, database } = place;
  if (database === undefined) return openSqlite(dataFolderOf(place), options);
  if (data !== undefined) {
    fail('bad-option', { option: '--database', problem: 'and --data name two places: give one' });
  }
  return openPostgres(database, options);
}

export async function withDatabase<Value>(
  place: Place,
  options: OpenOptions,
  work: (database: Database) => Promise<Value>,
): Promise<Value> {
  const database = await openDatabase(place, options);
  try {
    return await work(database);
  } finally {
    await database.close();
  }
}
