import { sql } from 'kysely';
import { afterEach, describe, expect, test } from 'vitest';
import { CLUSTER, createPlace, nameOf, onCluster, removePlace } from '../fixtures/test-database.ts';
import { ADMIN, must, startTestServer } from '../fixtures/test-server.ts';
import { readMeta, writeMeta } from './meta.ts';

describe.runIf(CLUSTER)('PostgreSQL', () => {
  let servers = [];
  const start = async (options) => {
    servers.push(await startTestServer({ dialect: 'postgres', ...options }));
    return servers.at(-1);
  };
  afterEach(async () => {
    for (const server of servers) await server.stop();
    for (const server of servers) await server.close();
    servers = [];
  });

  const cut = ({ database }, which = 'true') =>
    onCluster(
      `select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = $1 and ${which}`,
      [nameOf(database)],
    );
  const admit = ({ database }, isAllowed) =>
    onCluster(`alter database ${nameOf(database)} allow_connections ${isAllowed}`);
  /** Returns what waits for the next notice, past the one that every new listener gets. */
  async function listenOn({ service }) {
    const listener = { user: ADMIN, enrolment: '', notify() {}, close() {} };
    service.live.add(listener);
    await service.live.logGrew();
    return () => new Promise((heard) => (listener.notify = heard));
  }

  test('an outage is a coded error, and the server recovers by itself', async () => {
    const server = await start();
    const admin = await server.signIn(ADMIN);
    await admit(server, false);
    await cut(server);
    const reply = await server.post('info', {});
    expect(reply).toMatchObject({ status: 503, error: { code: 'database-outage' } });
    expect(JSON.stringify(reply)).not.toContain(nameOf(server.database));
    expect(server.faults.join()).toContain('not currently accepting connections');

    await admit(server, true);
    const name = await must(admin.create('Customer', { customerName: 'After' }));
    expect(await server.stored('Customer', name)).toMatchObject({ customerName: 'After' });
  });

  test('a connection cut within a write leaves nothing of it', async () => {
    const server = await start();
    const { company } = server.service;
    const writing = company.write(async (transaction) => {
      await transaction.annotate({ doctype: 'User', name: ADMIN }, { enabled: false });
      await cut(server, `state = 'idle in transaction'`);
      await writeMeta(transaction.db, 'late', true);
    });
    await expect(writing).rejects.toMatchObject({ code: 'database-outage' });
    await company.read(async ({ db, accessOf }) => {
      expect(accessOf(ADMIN).isAdministrator).toBe(true);
      expect(await readMeta(db, 'late')).toBeUndefined();
    });
  });

  test('devices hear of what was written while their server could not listen', async () => {
    const first = await start();
    const second = await start({ database: first.database });
    const admin = await first.signIn(ADMIN);
    const nextNotice = await listenOn(second);
    const heard = nextNotice();
    await must(admin.create('Customer', { customerName: 'Heard' }));
    await heard;

    await admit(first, false);
    await cut(first, `query = 'listen keyward'`);
    await second.service.live.logGrew();
    await must(admin.create('Customer', { customerName: 'Missed' }));
    const caughtUp = nextNotice();
    await admit(first, true);
    await caughtUp;
    expect(second.faults.join()).toContain('reconnecting');
  });

  test('commits are durable even where the database says otherwise', async () => {
    const place = await createPlace('postgres');
    await onCluster(`alter database ${nameOf(place.database)} set synchronous_commit = off`);
    const { service } = await start(place);
    const { rows } = await service.company.read(({ db }) =>
      sql`show synchronous_commit`.execute(db),
    );
    expect(rows).toEqual([{ synchronous_commit: 'on' }]);
  });

  test('a database that cannot hold every name is refused', async () => {
    const place = await createPlace('postgres', `encoding 'LATIN1' locale 'C'`);
    await expect(start(place)).rejects.toThrow(/its encoding is LATIN1/);
    await removePlace(place);
  });
});
