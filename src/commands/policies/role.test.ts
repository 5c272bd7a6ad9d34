import { beforeAll, expect, test } from 'vitest';
import { must, outcome, row, shopCompany } from '../fixtures/shop-company.ts';

const company = shopCompany();
let manager;
beforeAll(async () => {
  manager = await company.person(['System Manager']);
});

test.each([
  [[row('Order', 'read write cancel')], 'permissions.cancelPerm needs-submit'],
  [[row('Order', 'read submit')], 'permissions.submitPerm needs-write'],
  [[row('Order', 'read create amend')], 'permissions.amendPerm needs-write'],
  [[row('Order', 'read write amend')], 'permissions.amendPerm needs-create'],
  [[row('Order', 'read import')], 'permissions.importPerm needs-create'],
  [[row('Order', 'write')], 'permissions.writePerm needs-read'],
  [[row('Order', 'read delete', { permLevel: 1 })], 'permissions.deletePerm level-zero-only'],
  [[row('Order', 'read'), row('Order', 'select')], 'permissions duplicate-row'],
  [
    [row('Order', 'read', { ifTeam: true }), row('Order', 'read', { ifTeam: true, ifOwner: true })],
    'permissions duplicate-row',
  ],
  [[row('Line', 'read')], 'permissions.docType not-a-doctype'],
  [
    [
      row('Order', 'read write create submit cancel amend import'),
      { docType: 'Order', permLevel: 1 },
    ],
    'ok',
  ],
])('rows %#: %s', async (permissions, expected) => {
  expect(await outcome(manager.update('Role', await company.role(), { permissions }))).toBe(
    expected,
  );
});

test.each([
  ['A', 'name too-short'],
  ['A, B', 'name has-separator'],
  ['A'.repeat(141), 'name too-long'],
  ['AB', 'ok'],
])('a name: %#', async (name, expected) => {
  expect(await outcome(manager.create('Role', { name }))).toBe(expected);
});

test('rights on Role do not make a System Manager, but administrate does', async () => {
  const [clerk, role] = [
    await company.holderOf(row('Role', 'read write create delete')),
    await company.role(),
  ];
  const deputy = await company.person([await company.role([], { administrate: true })]);
  for (const send of [
    (who) => who.create('Role', { name: 'Made' }),
    (who) => who.update('Role', role, { description: 'Edited' }),
    (who) => who.act('rename', 'Role', role, { newName: 'Renamed' }),
    (who) => who.act('delete', 'Role', 'Renamed'),
  ]) {
    expect(await outcome(send(clerk))).toBe('roles-need-manager');
    expect(await outcome(send(deputy))).toBe('ok');
  }
});

test('only an Administrator sets or clears administrate', async () => {
  const role = await company.role();
  for (const send of [
    (who) => who.create('Role', { name: 'Deputy', administrate: true }),
    (who) => who.update('Role', role, { administrate: true }),
    (who) => who.update('Role', role, { administrate: false }),
  ]) {
    expect(await outcome(send(manager))).toBe('administrate-flag');
    expect(await outcome(send(company.admin))).toBe('ok');
  }
});

test.each(['Administrator', 'System Manager', 'All', 'Guest', 'Desk User'])(
  '%s stays',
  async (role) => {
    const { admin } = company;
    expect(await outcome(admin.act('delete', 'Role', role))).toBe('system-role');
    expect(await outcome(admin.act('rename', 'Role', role, { newName: 'Other' }))).toBe(
      'system-role',
    );
    expect(await outcome(admin.update('Role', role, { disabled: true }))).toBe('system-role');
    expect(await outcome(admin.update('Role', role, { restrictToDomain: 'Retail' }))).toBe(
      'system-role',
    );
  },
);

test('an assigned role is not deleted', async () => {
  const role = await company.role();
  const [user, team] = [await company.user([role]), await company.team([], [role])];
  const { error } = await manager.act('delete', 'Role', role);
  expect(error).toMatchObject({ code: 'role-assigned', details: { users: 1, teams: 1 } });
  await must(manager.update('User', user, { roles: [] }));
  await must(manager.act('delete', 'Team', team));
  expect(await outcome(manager.act('delete', 'Role', role))).toBe('ok');
});

test('the role that strangers get is never privileged, and never becomes so', async () => {
  const choose = (defaultRole) =>
    outcome(company.admin.update('AuthSettings', 'AuthSettings', { defaultRole }));
  for (const role of [
    'Administrator',
    'System Manager',
    await company.role([], { administrate: true }),
    await company.role([row('User', 'read write')]),
  ]) {
    expect(await choose(role)).toBe('default-role-privileged');
  }
  expect(await choose('All')).toBe('role-automatic');
  const role = await company.role([row('Order', 'read write')]);
  expect(await choose(role)).toBe('ok');
  expect(await outcome(company.admin.update('Role', role, { administrate: true }))).toBe(
    'default-role-privileged',
  );
});

test('a custom permission cannot pass for a derived or a shipped one', async () => {
  const name = 'TABLE_Order_READ_SYSTEM';
  expect(await outcome(manager.create('Permission', { name }))).toBe('name reserved-name');
  const shipped = 'ACTION_TABLE_ExportData';
  expect(await outcome(manager.act('delete', 'Permission', shipped))).toBe('system-permission');
  const permission = await must(manager.create('Permission', { name: 'Open Till' }));
  const role = await company.role([], { customPermissions: [{ permission }] });
  const rename = (who) =>
    outcome(who.act('rename', 'Permission', permission, { newName: 'Open Safe' }));
  expect(await rename(await company.person(['System Manager', role]))).toBe('widens-own-access');
  expect(await rename(manager)).toBe('ok');
});
