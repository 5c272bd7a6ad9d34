import Sqlite from 'better-sqlite3';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { START } from '../../protocol/pull.ts';
import { authenticate } from '../auth/sessions.ts';
import { DIALECTS } from '../fixtures/test-database.ts';
import { ADMIN, PASSWORD, must, startTestServer } from '../fixtures/test-server.ts';
import { ConnectionLost } from '../storage/postgres-pool.ts';
import { pull } from './pull.ts';

const CLIENT = { address: '127.0.0.1', userAgent: '' };
const ZONES = ['North', 'South', 'East'];

describe.each(DIALECTS)('on %s', (dialect) => {
  let [server, admin, clerks] = [];
  const callerOf = (token) => authenticate(server.service.company, token, CLIENT);

  /** Goes on from the clerk's last reply, unless given another. */
  async function pulled(clerk, from = clerk.last) {
    const { cursor = START, views = {} } = from ?? {};
    const request = { cursor, views, schema: '', inputs: '', verify: false };
    return (clerk.last = await pull(server.service.company, request, await callerOf(clerk.token)));
  }
  const customersIn = ({ put }) =>
    put.filter(({ doctype }) => doctype === 'Customer').map((doc) => doc.customerName);

  beforeAll(async () => {
    server = await startTestServer({ dialect });
    admin = await server.signIn(ADMIN);
    clerks = [];
    for (const zone of ZONES) {
      const user = `${zone.toLowerCase()}@example.com`;
      await must(admin.create('Territory', { name: zone }));
      const roles = [{ role: 'Sales User' }];
      await must(admin.create('User', { name: user, password: PASSWORD, roles }));
      await must(admin.create('UserPermission', { user, allow: 'Territory', forValue: zone }));
      clerks.push({ user, token: (await server.signIn(user)).session.token });
    }
    for (const clerk of clerks) await pulled(clerk);
  });
  afterAll(() => server.close());

  test('pulls that are answered together each get their own, and a refusal is its asker’s alone', async () => {
    for (const territory of ZONES) {
      await must(admin.create('Customer', { customerName: territory, territory }));
    }
    const gone = { ...(await callerOf(clerks[0].token)), user: 'gone@example.com' };
    const request = { cursor: START, views: {}, schema: '', inputs: '', verify: false };
    const [wrong, refused, ...replies] = await Promise.allSettled([
      callerOf('no such token'),
      pull(server.service.company, request, gone),
      ...Array.from({ length: 60 }, (_, at) => pulled({ ...clerks[at % 3] })),
    ]);
    expect([wrong.reason.code, refused.reason.code]).toEqual(['session-ended', 'session-ended']);
    expect(replies.map(({ value }) => [value.user, ...customersIn(value)])).toEqual(
      replies.map((_, at) => [clerks[at % 3].user, ZONES[at % 3]]),
    );
  });

  test('losing the database in the middle of a pull is an outage, and the next one works', async () => {
    const lost =
      dialect === 'sqlite' ? new Sqlite.SqliteError('', 'SQLITE_IOERR') : new ConnectionLost('');
    const digest = vi.spyOn(server.service.company, 'digest').mockImplementation(() => {
      throw lost;
    });
    await expect(pulled(clerks[0])).rejects.toMatchObject({ code: 'database-outage' });
    digest.mockRestore();
    expect((await pulled(clerks[0])).user).toBe(clerks[0].user);
  });

  test('a device that lags gets a document as it is now, not as another was sent it', async () => {
    const [north] = clerks;
    const before = await pulled(north);
    const name = await must(
      admin.create('Customer', { customerName: 'First', territory: 'North' }),
    );
    expect(customersIn(await pulled(north))).toEqual(['First']);
    await must(admin.update('Customer', name, { customerName: 'Second' }));
    expect(customersIn(await pulled(north, before))).toEqual(['Second']);
    await must(admin.update('Customer', name, { territory: 'South' }));
    const moved = await pulled(north, before);
    expect([customersIn(moved), moved.remove]).toEqual([[], [{ doctype: 'Customer', name }]]);
  });
});
