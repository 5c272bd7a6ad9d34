import { accessSync, constants, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import Sqlite from 'better-sqlite3';
import { Kysely, type SqliteDatabase, SqliteDialect } from 'kysely';
import { KeywardError, causeOf, fail } from '../../errors/failure.ts';
import type { Database } from './database.ts';
import { appliedMigrations, migrate } from './migrations/index.ts';
import type { OpenOptions } from './open-database.ts';
import type { Tables } from './tables.ts';

const FILE = 'keyward.sqlite';
/** SQLite tells nobody of another process's commit, but asking costs a few microseconds. */
const LOOK_EVERY = 250;
const STATEMENTS_KEPT = 500;
/** Longer ones list many values, and seldom come again. */
const LONGEST_KEPT = 1_000;
const CACHE_KIB = 32_768;
const OUTAGE = /^SQLITE_(BUSY|FULL|IOERR|CORRUPT|NOTADB|READONLY|CANTOPEN)/;

export async function openSqlite(folder: string, { asItIs }: OpenOptions): Promise<Database> {
  const place = resolve(folder);
  if (asItIs && !existsSync(join(place, FILE))) fail('no-company', { place });
  const file = writableFileIn(place);
  let sqlite: Sqlite.Database | undefined;
  try {
    sqlite = new Sqlite(file);
    // A commit is on the disk before it is acknowledged.
    sqlite.pragma('journal_mode = WAL');
    sqlite.pragma('synchronous = FULL');
    sqlite.pragma(`cache_size = -${CACHE_KIB}`);
    // Or each insert of many rows would write its undo log to a temporary file.
    sqlite.pragma('temp_store = MEMORY');
    const database = databaseOn(sqlite);
    if (!asItIs) {
      sqlite.exec('begin immediate');
      await migrate(database.db, 'sqlite');
      sqlite.exec('commit');
    }
    if ((await appliedMigrations(database.db, 'sqlite')).length === 0)
      fail('no-company', { place });
    return database;
  } catch (error) {
    sqlite?.close();
    if (error instanceof KeywardError) throw error;
    return fail('database-unavailable', { cause: `${file}: ${causeOf(error)}` });
  }
}

/** Runs work on an empty database in a temporary file, which has no name and goes with the process. */
export async function withScratch<Value>(work: (scratch: Database) => Promise<Value>) {
  const scratch = databaseOn(new Sqlite(''));
  try {
    return await work(scratch);
  } finally {
    await scratch.close();
  }
}

function databaseOn(sqlite: Sqlite.Database): Database {
  const db = new Kysely<Tables>({
    dialect: new SqliteDialect({ database: keepingStatements(sqlite) }),
  });
  // It is opened when first used.
  const reader = async () => keepingStatements(new Sqlite(sqlite.name, { readonly: true }));
  const spare = new Kysely<Tables>({ dialect: new SqliteDialect({ database: reader }) });
  const listeners: (() => void)[] = [];
  const tell = (): void => listeners.forEach((listener) => listener());
  let stopWatching: (() => void) | undefined;
  return {
    dialect: 'sqlite',
    db,
    spare,
    announce: async () => tell(),
    onAnnouncement(listener) {
      listeners.push(listener);
      stopWatching ??= watchOthers(sqlite, tell);
    },
    isOutage: (error) => error instanceof Sqlite.SqliteError && OUTAGE.test(error.code),
    async close() {
      stopWatching?.();
      await spare.destroy();
      await db.destroy();
      sqlite.close();
    },
  };
}

/** Preparing a statement costs more than running most of ours. */
function keepingStatements(sqlite: Sqlite.Database): SqliteDatabase {
  const kept = new Map<string, Sqlite.Statement>();
  return {
    close: () => void sqlite.close(),
    prepare(sql) {
      if (sql.length > LONGEST_KEPT) return sqlite.prepare(sql);
      let statement = kept.get(sql);
      // One that is still being streamed cannot be run again.
      if (!statement || statement.busy) {
        if (kept.size >= STATEMENTS_KEPT) kept.clear();
        kept.set(sql, (statement = sqlite.prepare(sql)));
      }
      return statement;
    },
  };
}

function watchOthers(sqlite: Sqlite.Database, onCommit: () => void): () => void {
  const statement = sqlite.prepare('pragma data_version').pluck();
  let seen = statement.get();
  const timer = setInterval(() => {
    let version: unknown;
    try {
      version = statement.get();
    } catch {
      // Left unknown, it counts as a change: the listener's own read then meets the cause.
    }
    if (version !== seen) onCommit();
    seen = version;
  }, LOOK_EVERY).unref();
  return () => clearInterval(timer);
}

/** It holds password hashes and the server's secret, so only its owner may read it. */
function writableFileIn(folder: string): string {
  const file = join(folder, FILE);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    if (!existsSync(file)) writeFileSync(file, '', { mode: 0o600, flag: 'a' });
    for (const path of [folder, file]) accessSync(path, constants.W_OK);
    return file;
  } catch (error) {
    return fail('data-folder-unwritable', { folder, cause: causeOf(error) });
  }
}
