import type { PostgresPool, PostgresPoolClient } from 'kysely';
import pg from 'pg';
import { causeOf } from '../../errors/failure.ts';

export class ConnectionLost extends Error {
  constructor(cause: unknown) {
    // Where a name has several addresses, Node gives an error for each, and no message of its own.
    super(cause instanceof AggregateError ? cause.errors.map(causeOf).join('; ') : causeOf(cause));
  }
}

/**
 * SQLSTATEs: a broken connection, no resources, a shutdown, a standby, an idle transaction, and a
 * prepared statement that a migration has outdated.
 */
const OUTAGE = /^(08|53|57|25006|25P03|0A000)/;

const PREPARED = { statements: 400, values: 40 };

/** A pool that stores and returns what SQLite would, and that outlives its connections. */
export function createPool(config: pg.ClientConfig): PostgresPool {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  types.setTypeParser(pg.types.builtins.TEXT, withNul);
  const pool = new pg.Pool({ ...config, types });
  // Unheard, these would end the process. Whoever uses the connection next is told instead.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  return {
    async connect() {
      try {
        return guarded(await pool.connect());
      } catch (error) {
        throw new ConnectionLost(error);
      }
    },
    end: () => pool.end(),
  };
}

const clients = new WeakMap<pg.PoolClient, PostgresPoolClient>();

/** The same object for the same connection, by which Kysely knows one that it has set up. */
function guarded(client: pg.PoolClient): PostgresPoolClient {
  let lost: ConnectionLost | undefined;
  const names = new Map<string, string>();
  /** A statement with a name is parsed once on a connection. Those with long lists seldom come again. */
  function nameFor(text: string, { length }: readonly unknown[]): string | undefined {
    const isNew = !names.has(text) && length > 0 && length <= PREPARED.values;
    if (isNew && names.size < PREPARED.statements) names.set(text, `s${names.size}`);
    return names.get(text);
  }
  async function query(text: string, parameters: readonly unknown[]) {
    if (lost) throw lost;
    try {
      const values = parameters.map(withoutNul);
      return await client.query({ name: nameFor(text, values), text, values });
    } catch (error) {
      if (error instanceof pg.DatabaseError && !OUTAGE.test(error.code ?? '')) throw error;
      throw (lost = new ConnectionLost(error));
    }
  }
  // Kysely passes a cursor in place of the text only if it is given a cursor class.
  const known = clients.get(client) ?? {
    query: query as unknown as PostgresPoolClient['query'],
    release: () => client.release(lost),
  };
  clients.set(client, known);
  return known;
}

/** PostgreSQL's text has no NUL. This escape keeps the order of names. */
function withoutNul(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  return value.replaceAll('\x01', '\x01\x02').replaceAll('\0', '\x01\x01');
}

function withNul(text: string): string {
  return text.replaceAll('\x01\x01', '\0').replaceAll('\x01\x02', '\x01');
}
