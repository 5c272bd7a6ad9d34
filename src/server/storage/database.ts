import { KeywardError, failure } from '../../errors/failure.ts';
import type { Dialect } from './migrations/schema.ts';
import type { Db, Tables } from './tables.ts';

export interface Database {
  readonly dialect: Dialect;
  readonly db: Db;
  /** The same database, for reading, on a connection that `db` does not wait for. */
  readonly spare: Db;
  /**
   * Called within a write: tells every server process on this database that the log has grown.
   * Other processes hear once it commits. This one hears at once, and its next read waits its turn.
   */
  announce(transaction: Db): Promise<void>;
  /** A listener may be called for nothing, but misses no announcement. */
  onAnnouncement(listener: () => void): void;
  /** Whether an error says that the database cannot be reached for now, rather than a fault of ours. */
  isOutage(error: unknown): boolean;
  close(): Promise<void>;
}

/** Runs work on the database as it was at the work's first read. */
export function inSnapshot<Value>(database: Database, work: (db: Db) => Promise<Value>) {
  const transaction = database.db.transaction().setIsolationLevel('repeatable read');
  return coded(database, transaction.execute(work));
}

/** Runs work as the only writer among all processes. It commits whole or not at all. */
export function asWriter<Value>(
  database: Database,
  work: (db: Db, head: Tables['head']) => Promise<Value>,
): Promise<Value> {
  const transaction = database.db.transaction().setIsolationLevel('read committed');
  const writing = transaction.execute(async (db) => {
    // Writing the head row takes the write lock, on either database, before anything is read.
    const head = await db
      .updateTable('head')
      .set((row) => ({ position: row.ref('position') }))
      .returningAll()
      .executeTakeFirstOrThrow();
    return work(db, head);
  });
  return coded(database, writing);
}

/** Only outside the transaction: within it, a coded error would pass for a command's refusal. */
export async function coded<Value>(database: Database, work: Promise<Value>): Promise<Value> {
  try {
    return await work;
  } catch (cause) {
    if (!database.isOutage(cause)) throw cause;
    throw Object.assign(new KeywardError(failure('database-outage')), { cause });
  }
}
