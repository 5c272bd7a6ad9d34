import { expect, test } from 'vitest';
import { inDays } from '../../server/fixtures/times.ts';
import { must, outcome, row, shopCompany } from '../fixtures/shop-company.ts';

const company = shopCompany();
const WIDENS = 'widens-own-access';
const manager = (...roles) => company.person(['System Manager', ...roles]);
const restrict = (values) =>
  company.make('UserPermission', { allow: 'Shop', forValue: 'North', ...values });
const join = (who, team) => outcome(who.update('Team', team, { members: [{ user: who.user }] }));

test('through a role that one holds, or will', async () => {
  const [held, later, other] = [
    await company.role([row('Order', 'read', { ifOwner: true })]),
    await company.role(),
    await company.role(),
  ];
  const me = await manager(held, { role: later, validFrom: inDays(30) });
  const rows = (role, ...permissions) => outcome(me.update('Role', role, { permissions }));
  for (const role of [held, later, 'All', 'Guest']) {
    expect(await rows(role, row('Order', 'read'))).toBe(WIDENS);
  }
  expect(await rows(held, row('Order', 'read', { ifTeam: true }))).toBe(WIDENS);
  expect(await rows(held, row('Order', 'read', { permLevel: 1 }))).toBe(WIDENS);
  const permission = await company.make('Permission', { name: 'Refund' });
  expect(await outcome(me.update('Role', held, { customPermissions: [{ permission }] }))).toBe(
    WIDENS,
  );
  const screens = [{ screen: 'Inspector' }];
  await must(company.admin.update('Role', 'System Manager', { screens: [] }));
  expect(await outcome(me.update('Role', held, { screens }))).toBe(WIDENS);
  expect(await outcome(me.update('Role', other, { screens }))).toBe('ok');
  expect(await rows(other, row('Order', 'read'))).toBe('ok');
  expect(await rows(held, row('Order', 'select', { ifOwner: true }))).toBe('ok');
});

test('by waking a role: enabling it, or its domain', async () => {
  const role = await company.role([row('Order', 'read')], { restrictToDomain: 'Retail' });
  const me = await manager(role);
  const domains = (activeDomains) =>
    outcome(me.update('SystemSettings', 'SystemSettings', { activeDomains }));
  expect(await domains('Retail')).toBe(WIDENS);
  expect(await domains('Farming')).toBe('ok');
  await must(me.update('Role', role, { disabled: true, restrictToDomain: null }));
  expect(await outcome(me.update('Role', role, { disabled: false }))).toBe(WIDENS);
});

test("through a team's roles, periods, documents and shares", async () => {
  const me = await manager();
  expect(await join(me, await company.team([], ['Sales User']))).toBe(WIDENS);
  expect(await join(me, await company.team())).toBe('ok');

  const mine = await company.team([me.user], [{ role: 'Sales User', validUntil: inDays(2) }]);
  const until = (days) =>
    outcome(me.update('Team', mine, { roles: [{ role: 'Sales User', validUntil: inDays(days) }] }));
  expect(await until(3)).toBe(WIDENS);
  expect(await until(1)).toBe('ok');

  const [team, shareName] = [await company.team(), await company.make('Order')];
  await company.make('DocShare', { shareDocType: 'Order', shareName, team });
  expect(await join(me, team)).toBe(WIDENS);
  expect(await join(await manager('Sales User'), team)).toBe('ok');

  const teamwise = await manager(await company.role([row('Order', 'read', { ifTeam: true })]));
  expect(await join(teamwise, await company.team())).toBe(WIDENS);
});

test("through one's own restrictions", async () => {
  const me = await manager('Sales User');
  const north = await restrict({ user: me.user, strict: true });
  const south = { user: me.user, allow: 'Shop', forValue: 'South' };
  expect(await outcome(me.create('UserPermission', south))).toBe(WIDENS);
  expect(await outcome(me.act('delete', 'UserPermission', north))).toBe(WIDENS);
  expect(await outcome(me.act('unrestrict', 'User', me.user, { allow: 'Shop' }))).toBe(WIDENS);
  for (const values of [
    { strict: false },
    { exclude: true },
    { user: await company.user() },
    { applyToAllDoctypes: false, applicableFor: 'Shop' },
  ]) {
    expect(await outcome(me.update('UserPermission', north, values))).toBe(WIDENS);
  }
  expect(await outcome(me.update('UserPermission', north, { isDefault: true }))).toBe('ok');
  const exclusion = { user: me.user, allow: 'Region', forValue: 'West', exclude: true };
  const west = await must(me.create('UserPermission', exclusion));
  expect(await outcome(me.update('UserPermission', west, { hideDescendants: true }))).toBe(WIDENS);
});

test("by an owner's row, which skips restrictions", async () => {
  const role = await company.role([row('Order', 'read')]);
  const me = await manager(role);
  await restrict({ user: me.user });
  const permissions = [row('Order', 'read', { ifOwner: true })];
  expect(await outcome(me.update('Role', role, { permissions }))).toBe(WIDENS);
});

test('by leaving or deleting a restricted team', async () => {
  const me = await manager('Sales User');
  const team = await company.team([me.user]);
  await restrict({ team });
  expect(await outcome(me.update('Team', team, { members: [] }))).toBe(WIDENS);
  expect(await outcome(me.act('delete', 'Team', team))).toBe(WIDENS);
  await restrict({ user: me.user });
  expect(await outcome(me.act('delete', 'Team', team))).toBe('ok');
});

test('by ending strictness', async () => {
  const [bound, free] = [await manager('Sales User'), await manager()];
  await restrict({ user: bound.user });
  const strict = (who, strictUserPermissions) =>
    outcome(who.update('SystemSettings', 'SystemSettings', { strictUserPermissions }));
  expect(await strict(bound, true)).toBe('ok');
  expect(await strict(bound, false)).toBe(WIDENS);
  expect(await strict(free, false)).toBe('ok');
});

test("by moving a node under one's own branch, but not by adding one", async () => {
  const me = await company.holderOf(row('Region', 'read write create'), row('Order', 'read'));
  await restrict({ user: me.user, allow: 'Region', forValue: 'East', applicableFor: 'Order' });
  expect(await outcome(me.update('Region', 'West', { parent: 'East' }))).toBe(WIDENS);
  expect(await outcome(me.create('Region', { name: 'Quay', parent: 'East' }))).toBe('ok');
  expect(await outcome(me.update('Region', 'Quay', { parent: 'Port' }))).toBe('ok');
});
