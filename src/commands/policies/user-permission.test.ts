import { beforeAll, expect, test } from 'vitest';
import { must, outcome, row, shopCompany } from '../fixtures/shop-company.ts';

const company = shopCompany();
const KEEPS_SHOPS = row('Shop', 'read setUserPermissions');
let keeper;
beforeAll(async () => {
  keeper = await company.holderOf(KEEPS_SHOPS);
});

const NORTH = { allow: 'Shop', forValue: 'North' };
const restrict = (who, values) => who.create('UserPermission', { ...NORTH, ...values });

test('managing restrictions on a type needs setUserPermissions on it, or System Manager', async () => {
  const user = await company.user();
  const east = { user, allow: 'Region', forValue: 'East' };
  expect(await outcome(restrict(keeper, east))).toBe('forbidden');
  expect(await outcome(keeper.act('unrestrict', 'User', user, east))).toBe('forbidden');
  expect(await outcome(restrict(await company.person(['System Manager']), east))).toBe('ok');

  const north = await must(restrict(keeper, { user }));
  const south = await must(restrict(company.admin, { user, forValue: 'South' }));
  await must(keeper.act('unrestrict', 'User', user, { allow: 'Shop', forValue: 'South' }));
  expect(await company.stored('UserPermission', south)).toBeUndefined();
  expect(await company.stored('UserPermission', north)).toBeDefined();
});

test("nobody manages their own rows or their team's", async () => {
  const team = await company.team([keeper.user]);
  expect(await outcome(restrict(keeper, { user: keeper.user }))).toBe('own-restriction');
  expect(await outcome(restrict(keeper, { team }))).toBe('own-restriction');
  expect(await outcome(keeper.act('unrestrict', 'Team', team, NORTH))).toBe('own-restriction');
  expect(await outcome(restrict(keeper, { team: await company.team() }))).toBe('ok');
});

test('a restricted manager reaches only the values that they are allowed', async () => {
  const [local, user] = [await company.holderOf(KEEPS_SHOPS), await company.user()];
  await must(restrict(company.admin, { user: local.user }));
  expect(await outcome(restrict(local, { user, forValue: 'South' }))).toBe('not-found');
  expect(await outcome(restrict(local, { user, forValue: 'Nowhere' }))).toBe('not-found');
  const north = await must(restrict(local, { user }));
  const south = await must(restrict(company.admin, { user, forValue: 'South' }));
  await must(local.act('unrestrict', 'User', user, { allow: 'Shop' }));
  expect(await company.stored('UserPermission', north)).toBeUndefined();
  expect(await company.stored('UserPermission', south)).toBeDefined();
});

test('a row has one holder, checks something, and repeats no other', async () => {
  const [user, team] = [await company.user(), await company.team()];
  const attempt = (values) => outcome(restrict(company.admin, values));
  expect(await attempt({})).toBe('restriction-needs-one-holder');
  expect(await attempt({ user, team })).toBe('restriction-needs-one-holder');
  expect(await attempt({ user, forValue: 'Nowhere' })).toBe('forValue missing-link');
  expect(await attempt({ user, applicableFor: 'Memo' })).toBe('restriction-checks-nothing');
  expect(await attempt({ user, applicableFor: 'Order', isDefault: true })).toBe('ok');
  expect(await attempt({ user, applicableFor: 'Order' })).toBe('restriction-duplicate');
  const south = { user, forValue: 'South', isDefault: true };
  expect(await attempt(south)).toBe('restriction-default-overlaps');
  expect(await attempt({ ...south, applicableFor: 'Shop' })).toBe('ok');
  expect(await attempt({ team, isDefault: true })).toBe('ok');
});

test('taking someone out of a restricted team needs the right to lift its restrictions', async () => {
  const team = await company.team([await company.user()]);
  await must(restrict(company.admin, { team }));
  const editsTeams = row('Team', 'read write delete');
  const clerk = await company.holderOf(editsTeams);
  expect(await outcome(clerk.update('Team', team, { members: [] }))).toBe('team-restricted');
  expect(await outcome(clerk.act('delete', 'Team', team))).toBe('team-restricted');
  const both = await company.holderOf(editsTeams, KEEPS_SHOPS);
  expect(await outcome(both.update('Team', team, { members: [] }))).toBe('ok');
});
