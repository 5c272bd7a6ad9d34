import { Kysely, PostgresDialect, sql } from 'kysely';
import type { ClientConfig } from 'pg';
import { KeywardError, causeOf, fail } from '../../errors/failure.ts';
import type { Database } from './database.ts';
import { appliedMigrations, migrate } from './migrations/index.ts';
import type { OpenOptions } from './open-database.ts';
import { CHANNEL, PostgresListener } from './postgres-listener.ts';
import { ConnectionLost, createPool } from './postgres-pool.ts';
import type { Db, Tables } from './tables.ts';

/** Any number would do, so long as every Keyward takes the same. */
const MIGRATION_LOCK = 0x6b657977;

export async function openPostgres(url: string, options: OpenOptions): Promise<Database> {
  const place = placeOf(url);
  const config: ClientConfig = {
    connectionString: url,
    fallback_application_name: 'keyward',
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    // A process that freezes while it holds the write lock must not stop the others for good.
    idle_in_transaction_session_timeout: 60_000,
  };
  const db: Db = new Kysely<Tables>({
    dialect: new PostgresDialect({
      pool: createPool(config),
      // A commit is on the disk before it is acknowledged, whatever the cluster's default.
      async onCreateConnection(connection) {
        const durable = sql`select set_config('synchronous_commit', 'on', false)
          where current_setting('synchronous_commit') = 'off'`;
        await connection.executeQuery(durable.compile(db));
      },
    }),
  });
  const listener = new PostgresListener(config, options.logger);
  try {
    await requireUnicode(db);
    if (!options.asItIs) await migrateInTurn(db);
    else if ((await appliedMigrations(db, 'postgres')).length === 0) fail('no-company', { place });
  } catch (error) {
    await db.destroy();
    if (error instanceof KeywardError) throw error;
    fail('database-unavailable', { cause: `${place}: ${causeOf(error)}` });
  }
  return {
    dialect: 'postgres',
    db,
    spare: db,
    async announce(transaction) {
      await sql`select pg_notify(${CHANNEL}, ${listener.id})`.execute(transaction);
      listener.tell();
    },
    onAnnouncement: (each) => listener.add(each),
    isOutage: (error) => error instanceof ConnectionLost,
    async close() {
      await Promise.all([listener.close(), db.destroy()]);
    },
  };
}

/** The URL as it may be printed: a password can be in its user part or in its query. */
function placeOf(url: string): string {
  const parsed = /^postgres(ql)?:\/\//.test(url) && URL.canParse(url) ? new URL(url) : undefined;
  // A password with a bare / ? or # would be read as the host and path, and printed as them.
  const rest = parsed && parsed.pathname + parsed.hash + [...parsed.searchParams.keys()].join();
  if (!parsed || rest?.includes('@')) {
    const problem =
      'must look like postgres://user:password@host:5432/name, with any @ / ? or # in the password percent-encoded';
    fail('bad-option', { option: '--database', problem });
  }
  return `${parsed.protocol}//${parsed.host}${parsed.pathname}`;
}

/** SQL_ASCII stores UTF-8 as it comes. Any other encoding would refuse somebody's name one day. */
async function requireUnicode(db: Db): Promise<void> {
  const { rows } = await sql<{ server_encoding: string }>`show server_encoding`.execute(db);
  const encoding = rows[0]?.server_encoding;
  if (encoding === 'UTF8' || encoding === 'SQL_ASCII') return;
  throw new Error(`its encoding is ${encoding}. Create it with --encoding UTF8.`);
}

function migrateInTurn(db: Db): Promise<void> {
  const transaction = db.transaction().setIsolationLevel('read committed');
  return transaction.execute(async (trx) => {
    await sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`.execute(trx);
    await migrate(trx, 'postgres');
  });
}
