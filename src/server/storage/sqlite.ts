import { accessSync, constants, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import Sqlite from 'better-sqlite3';
import { Kysely, SqliteDialect } from 'kysely';
import { KeywardError, causeOf, fail } from '../../errors/failure.ts';
import type { Database } from './database.ts';
import { migrate } from './migrations/index.ts';
import type { Tables } from './tables.ts';

export async function openSqlite(folder: string): Promise<Database> {
  const file = writableFileIn(resolve(folder));
  let sqlite: Sqlite.Database | undefined;
  try {
    sqlite = new Sqlite(file);
    // A commit is on the disk before it is acknowledged.
    sqlite.pragma('journal_mode = WAL');
    sqlite.pragma('synchronous = FULL');
    const db = new Kysely<Tables>({ dialect: new SqliteDialect({ database: sqlite }) });
    // Kysely migrates SQLite outside a transaction, where a crash would leave half a schema.
    sqlite.exec('begin immediate');
    await migrate(db, 'sqlite');
    sqlite.exec('commit');
    const listeners: (() => void)[] = [];
    return {
      db,
      announce: async () => listeners.forEach((listener) => listener()),
      onAnnouncement: (listener) => listeners.push(listener),
      close: () => db.destroy(),
    };
  } catch (error) {
    sqlite?.close();
    if (error instanceof KeywardError) throw error;
    return fail('database-unavailable', { cause: `${file}: ${causeOf(error)}` });
  }
}

/** It holds password hashes and the server's secret, so only its owner may read it. */
function writableFileIn(folder: string): string {
  const file = join(folder, 'keyward.sqlite');
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    if (!existsSync(file)) writeFileSync(file, '', { mode: 0o600, flag: 'a' });
    for (const path of [folder, file]) accessSync(path, constants.W_OK);
    return file;
  } catch (error) {
    return fail('data-folder-unwritable', { folder, cause: causeOf(error) });
  }
}
