import { afterAll, beforeAll, expect, test } from 'vitest';
import { ADMIN, PASSWORD, must, startTestServer } from '../../server/fixtures/test-server.ts';
import { DAY } from '../../server/fixtures/times.ts';
import { restClient } from '../../server/rest/fixtures/rest-client.ts';
import { createTestDevice } from '../fixtures/test-device.ts';
import { HOLDING_COLUMNS } from '../api/oversight.ts';

const EXPORT = {
  format: 'json',
  title: 'Who has what',
  headings: Object.fromEntries(HOLDING_COLUMNS.map((key) => [key, key])),
};

let server, admin, device, tab;
beforeAll(async () => {
  server = await startTestServer({ demo: true });
  admin = await server.signIn(ADMIN);
  device = createTestDevice(server);
  tab = await device.signIn(ADMIN);
});
afterAll(() => server.close());

const resultOf = async (check, from = tab) =>
  (await from.securityReview({ [check]: 100 })).results.find((each) => each.check === check);
const titles = async (check) => (await resultOf(check)).findings.map(({ title }) => title);

test('the export has a row for each right, share and restriction, and is audited', async () => {
  device.isOnline = false;
  const rows = JSON.parse(new TextDecoder().decode((await tab.exportHoldings(EXPORT)).bytes));
  const has = (row) => expect(rows).toContainEqual(expect.objectContaining(row));
  has({ user: ADMIN, role: 'Administrator', docType: '*' });
  has({ user: 'tanyi@example.com', role: 'Inventory User', team: 'Warehouse', docType: 'Item' });
  has({ user: 'tanyi@example.com', kind: 'share', team: 'Warehouse', rights: 'read, select' });
  has({ user: 'cashier@example.com', docType: 'Payment', scope: 'own', level: 0 });
  has({ user: 'sales@example.com', kind: 'restriction', docType: 'Territory', value: 'Littoral' });
  has({ user: 'nadege@example.com', kind: 'exclusion', value: 'South-West' });
  has({ user: 'sales@example.com', kind: 'permission', role: 'All' });

  // It says of each user and doctype just what the engine does.
  await server.service.company.read(async ({ engine, accessOf }) => {
    for (const user of [...engine.directory.users.keys()].filter((name) => name !== ADMIN)) {
      for (const { name } of engine.schema.parents) {
        const giving = rows.filter(
          (row) => row.user === user && row.docType === name && !row.level,
        );
        const writes = giving.some((row) => row.rights?.split(', ').includes('write'));
        expect(writes, `${user} ${name}`).toBe(accessOf(user).canAny('write', name));
      }
    }
  });

  device.isOnline = true;
  await tab.syncNow();
  const audited = await server.service.company.read(({ db }) =>
    db.selectFrom('audit').select('entry').where('action', '=', 'export').execute(),
  );
  expect(audited.map(({ entry }) => JSON.parse(entry))).toMatchObject([
    { user: ADMIN, subject: 'who-has-what', count: rows.length },
  ]);
});

test('a check that cannot see everything says so, and nothing partial is exported', async () => {
  const permissions = ['User', 'Team', 'Role'].map((docType) => ({ docType, exportPerm: true }));
  await must(admin.create('Role', { name: 'Peeker', permissions }));
  const user = { name: 'peek@example.com', password: PASSWORD, roles: [{ role: 'Peeker' }] };
  const peeker = await createTestDevice(server).signIn(await must(admin.create('User', user)));
  const { results, mayExport } = await peeker.securityReview();
  expect(results.filter(({ total }) => total !== undefined).map(({ check }) => check)).toEqual([
    'openRights',
  ]);
  expect(mayExport).toBe(false);
  await expect(peeker.exportHoldings(EXPORT)).rejects.toMatchObject({ code: 'forbidden' });
  await expect(peeker.dormantKeys()).rejects.toMatchObject({ code: 'cannot-answer-for-user' });
});

test('a fix is offered only to someone who may make it', async () => {
  const user = { name: 'sm@example.com', password: PASSWORD, roles: [{ role: 'System Manager' }] };
  const manager = await createTestDevice(server).signIn(await must(admin.create('User', user)));
  const { findings } = await resultOf('secondFactor', manager);
  expect(findings.map(({ id, fixes }) => [id, fixes])).toEqual([
    [ADMIN, []],
    [user.name, []],
  ]);
});

test('each finding of the sample company is made and fixed offline', async () => {
  await must(admin.update('Role', 'Guest', { permissions: [{ docType: 'Item' }] }));
  const everyone = { shareDocType: 'Branch', shareName: 'Buea', everyone: true };
  await must(admin.create('DocShare', everyone));
  await must(
    admin.create('DocShare', {
      ...everyone,
      shareName: 'Douala',
      expiresAt: '2020-01-01T00:00:00Z',
    }),
  );
  await must(
    admin.create('Team', {
      name: 'Dock',
      roles: [{ role: 'Goods Receiver' }],
      members: [{ user: 'aissatou@example.com' }],
    }),
  );
  await tab.syncNow();
  device.isOnline = false;

  expect(await titles('openRights')).toEqual(['Guest']);
  expect(await titles('unusedRoles')).toEqual(['Seasonal Help']);
  expect(await titles('shares')).toHaveLength(2);
  expect(await titles('devices')).toEqual(['Buea road tablet']);
  expect(await titles('dormantAccounts')).toEqual(['Joël Tabi']);
  const [pair] = (await resultOf('brokenPairs')).findings;
  expect(pair.fixes.map(({ kind, name }) => `${kind} ${name}`)).toEqual([
    'takeRole Purchase User',
    'takeRole Goods Receiver',
    'leaveTeam Dock',
  ]);
  for (const fix of pair.fixes.slice(1)) await tab.applyFix(fix);
  expect(await titles('brokenPairs')).toEqual([]);

  for (const check of ['openRights', 'shares', 'devices', 'dormantAccounts', 'unusedRoles']) {
    for (const { fixes } of (await resultOf(check)).findings) await tab.applyFix(fixes[0]);
    expect(await titles(check)).toEqual([]);
  }
  await tab.applyFix((await resultOf('secondFactor')).findings[1].fixes[0]);
  expect((await resultOf('secondFactor')).findings[1]).toMatchObject({
    isRequired: true,
    fixes: [],
  });

  device.isOnline = true;
  await tab.syncNow();
  expect(await tab.problems()).toEqual([]);
  expect(await server.stored('Role', 'Seasonal Help')).toMatchObject({ disabled: true });
});

test('an unused key is found online, and a used one keeps its account from looking dormant', async () => {
  const user = 'robot@example.com';
  server.skew = -100 * DAY;
  await must(admin.create('User', { name: user }));
  const [idle, busy] = [
    await admin.post('generate-api-key', { user }),
    await admin.post('generate-api-key', { user }),
  ];
  server.skew = 0;
  await tab.syncNow();
  expect(await titles('dormantAccounts')).toEqual([user]);

  await restClient(server, busy).list('Item');
  await tab.syncNow();
  expect(await titles('dormantAccounts')).toEqual([]);
  expect(await tab.dormantKeys()).toMatchObject([{ user, apiKey: idle.apiKey, lastUsedAt: null }]);
  device.isOnline = false;
  await expect(tab.dormantKeys()).rejects.toMatchObject({ code: 'offline' });
});
