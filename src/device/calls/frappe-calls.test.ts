import { beforeAll, expect, test } from 'vitest';
import { ADMIN, must, row, shopCompany } from '../../commands/fixtures/shop-company.ts';
import { createTestDevice } from '../fixtures/test-device.ts';

const company = shopCompany();
let device, admin;

beforeAll(async () => {
  device = createTestDevice(company.server);
  admin = await device.signIn(ADMIN);
});

const user = (name, roles = [], more = {}) => ({
  doctype: 'User',
  name: `${name}@example.com`,
  enabled: 1,
  roles: roles.map((role) => ({ role })),
  ...more,
});
const restriction = (name, allow, value) => ({
  doctype: 'User Permission',
  user: `${name}@example.com`,
  allow,
  for_value: value,
  apply_to_all_doctypes: 1,
});
const rule = (parent, role, flags) => ({ doctype: 'Custom DocPerm', parent, role, ...flags });
const stored = (name) => company.stored('User', `${name}@example.com`);
const codes = ({ notes }) => notes.map(({ code, subject }) => `${code} ${subject}`.trim());

async function run(records, { tab = admin, ...options } = {}) {
  const content = new Blob([typeof records === 'string' ? records : JSON.stringify(records)]);
  const request = { files: [{ name: 'all.json', content }], consents: [], isPreview: false };
  const id = await tab.startFrappeImport({ ...request, ...options });
  for (;;) {
    const { report } = await tab.continueFrappeImport(id);
    if (report) return report;
  }
}

test('a site is previewed, imported offline, and a second run changes nothing', async () => {
  const [north, south] = [
    await company.make('Order', { shop: 'North' }),
    await company.make('Order', { shop: 'South' }),
  ];
  await admin.syncNow();
  const limits = { restrict_ip: '10.1.\n192.168.0.7', login_after: 8, time_zone: 'Africa/Douala' };
  const records = [
    restriction('Ada', 'Shop', 'North'),
    user('ada', ['Counter', 'Administrator', 'All'], {
      first_name: 'Ada',
      language: 'fr',
      ...limits,
    }),
    user('off', ['Counter'], { enabled: undefined }),
    { doctype: 'User', name: 'Administrator', enabled: 1 },
    { doctype: 'Role', name: 'Counter', desk_access: 1 },
    rule('Order', 'Counter', { read: 1, cancel: 1 }),
    rule('Order', 'Counter', { permlevel: 1, read: 1, if_owner: 1 }),
    rule('Payslip', 'Counter', { read: 1 }),
    {
      doctype: 'DocShare',
      share_doctype: 'Order',
      share_name: south,
      user: 'ada@example.com',
      read: 1,
      write: 1,
    },
    { doctype: 'Workflow', name: 'Approval' },
  ];
  device.isOnline = false;
  const preview = await run(records, { isPreview: true });
  expect(await admin.waiting()).toEqual([]);
  expect(codes(preview)).toEqual([
    'other-records Workflow',
    'needs-other-right Counter',
    'rules-without-doctype Payslip',
  ]);
  expect(await run(records)).toEqual(preview);
  device.isOnline = true;
  await admin.syncNow();

  expect(await stored('ada')).toMatchObject({
    enabled: true,
    roles: [{ role: 'Counter' }],
    language: 'French',
    restrictIp: '10.1.0.0/16, 192.168.0.7',
    loginAfter: '08:00',
  });
  expect(await stored('off')).toMatchObject({ enabled: false, roles: [] });
  expect((await company.stored('Role', 'Sales User')).permissions).toEqual([]);
  expect((await company.stored('Role', 'Counter')).permissions).toMatchObject([
    { permLevel: 0, readPerm: true, selectPerm: false, cancelPerm: false },
    { permLevel: 1, readPerm: true, ifOwner: false },
  ]);
  const can = (right, name) => company.can('ada@example.com', right, 'Order', name);
  expect([await can('read', north), await can('write', north), await can('write', south)]).toEqual([
    true,
    false,
    true,
  ]);
  expect(new Set((await run(records)).outcomes.map(({ status }) => status))).toEqual(
    new Set(['unchanged']),
  );
});

test('whoever would lose a limit is disabled, until another run can carry it', async () => {
  const inUse = await company.user(['Sales User']);
  const manager = await company.role([row('User', 'read write')]);
  await admin.syncNow();
  const records = [
    user('bea', ['Sales User', manager]),
    restriction('bea', 'Shop', 'Harbour'),
    user('cy'),
    restriction('cy', 'Company', 'Acme'),
    user('dan'),
    restriction('dan', 'Shop', 'North'),
    restriction('dan', 'Shop', 'Harbour'),
    user('eve', [], { login_before: 18 }),
    { ...restriction('', 'Company', 'Acme'), user: inUse },
    { ...restriction('', 'Company', 'Acme'), user: ADMIN },
  ];
  expect(codes(await run(records)).filter((code) => code.startsWith('held'))).toEqual([
    `held-for-restriction ${inUse}`,
    'held-for-restriction bea@example.com',
    'held-for-restriction cy@example.com',
    'held-for-limits eve@example.com',
  ]);
  await admin.syncNow();
  const enabled = async (...names) =>
    (await Promise.all(names.map(stored))).map((each) => each.enabled);
  expect(await enabled('bea', 'cy', 'dan', 'eve', 'admin')).toEqual([
    false,
    false,
    true,
    false,
    true,
  ]);
  expect((await company.stored('User', inUse)).enabled).toBe(false);

  await admin.save({ doctype: 'Shop', values: { name: 'Harbour' } });
  await run(records);
  await admin.syncNow();
  expect(await stored('bea')).toMatchObject({ enabled: true, roles: [{ role: 'Sales User' }] });
  expect((await company.stored('User', inUse)).enabled).toBe(false);
});

test('users without a file of restrictions wait for consent', async () => {
  expect((await run([user('fay')])).consents).toEqual({ 'no-restrictions': 1 });
  await admin.syncNow();
  expect((await stored('fay')).enabled).toBe(false);
  await run([user('fay')], { consents: ['no-restrictions'] });
  await admin.syncNow();
  expect((await stored('fay')).enabled).toBe(true);
});

test('a restriction that only the server refuses keeps its user disabled', async () => {
  await company.make('Shop', { name: 'Closing' });
  await admin.syncNow();
  device.isOnline = false;
  await run([user('gus', ['Sales User']), restriction('gus', 'Shop', 'Closing'), user('hal')]);
  await must(company.admin.act('delete', 'Shop', 'Closing'));
  device.isOnline = true;
  await admin.syncNow();
  const problems = await admin.problems();
  expect(problems.map(({ status }) => status)).toEqual(['refused', 'waiting']);
  await admin.discard([problems[0].id]);
  await admin.syncNow();
  expect(await stored('gus')).toMatchObject({ enabled: false, roles: [] });
  expect((await stored('hal')).enabled).toBe(true);
});

test.each([
  [
    '[{"doctype": "User Permission", "user": "a@b.c", "allow": "Shop"}]',
    /all\.json:1:2: \[0\]\.for_value: This is required/,
  ],
  ['[{"name": "a@b.c"}]', /\[0\]\.doctype: This is required/],
  [[user('kim'), user('KIM', ['Sales User'])], /given twice/],
  [[user('kim', [], { enabled: 'no' })], /0 or 1/],
])('a record that cannot be read refuses everything: %#', async (records, message) => {
  await expect(run(records)).rejects.toThrow(message);
});

test('it is for System Managers, who cannot widen their own access by it', async () => {
  const tabOf = async (person) => createTestDevice(company.server).signIn((await person).user);
  const clerk = await tabOf(company.holderOf(row('Role', 'read write create import')));
  await expect(run([], { tab: clerk })).rejects.toMatchObject({ code: 'roles-need-manager' });

  const tab = await tabOf(company.person(['System Manager']));
  const records = [rule('Memo', 'All', { read: 1 }), user('lea')];
  const { outcomes } = await run(records, { tab, consents: ['no-restrictions'] });
  expect(outcomes).toMatchObject([
    {
      name: 'lea@example.com',
      values: { enabled: false },
      error: { code: 'dependency-not-applied' },
    },
    { name: 'All', error: { code: 'widens-own-access' } },
  ]);
});
