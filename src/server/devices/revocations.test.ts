import { expect, test } from 'vitest';
import { EDIT, LIMITS, openShop } from '../../device/fixtures/test-shop.ts';
import { APP_VERSION } from '../../protocol/app-version.ts';
import { sweep } from '../auth/sweep.ts';
import { ADMIN, PASSWORD, must } from '../fixtures/test-server.ts';
import { DAY, MINUTE, inDays } from '../fixtures/times.ts';

const shop = openShop();
const awaited = async (clerk) =>
  (await shop.deviceOf(clerk.user)).revocations.filter(({ arrivedAt }) => !arrivedAt);
const create = (doctype, values) => must(shop.admin.create(doctype, values));
const update = (...args) => must(shop.admin.update(...args));

/** Each sets the scene, and returns what takes the access away. */
const LOSSES = {
  'a role taken': [{ cause: 'user' }, async (clerk) => clerk.loseRole],
  'a role that will end sooner': [
    { cause: 'user' },
    async ({ user, role }) =>
      () =>
        update('User', user, { roles: [{ role, validUntil: inDays(2) }] }),
  ],
  'shorter hours': [
    { cause: 'user' },
    async ({ user }) =>
      () =>
        update('User', user, { loginAfter: '00:00', loginBefore: '23:59' }),
  ],
  'a field level': [
    { cause: 'role', role: expect.stringMatching(/^Clerk/) },
    async ({ role }) =>
      () =>
        update('Role', role, { permissions: [EDIT] }),
  ],
  'a team with a share': [
    { cause: 'team', team: 'Shared' },
    async ({ user }) => {
      await create('Team', { name: 'Shared', members: [{ user }] });
      const shareName = await create('Supplier', { supplierName: 'Mill' });
      await create('DocShare', { shareDocType: 'Supplier', shareName, team: 'Shared' });
      return () => update('Team', 'Shared', { members: [] });
    },
  ],
  'a deleted team': [
    { cause: 'team', team: 'Disbanded' },
    async ({ user, role }) => {
      await create('Team', { name: 'Disbanded', members: [{ user }], roles: [{ role }] });
      return () => must(shop.admin.act('delete', 'Team', 'Disbanded'));
    },
  ],
  'a share': [
    { cause: 'share' },
    async ({ user }) => {
      const shareName = await create('Supplier', { supplierName: 'Dairy' });
      const share = await create('DocShare', { shareDocType: 'Supplier', shareName, user });
      return () => must(shop.admin.act('delete', 'DocShare', share));
    },
  ],
  'a new restriction': [
    { cause: 'restriction' },
    async ({ user }) => {
      const forValue = await create('Territory', { name: 'Coast' });
      return () => create('UserPermission', { user, allow: 'Territory', forValue });
    },
  ],
  'a move in a tree': [
    { cause: 'tree' },
    async ({ user }) => {
      const forValue = await create('Territory', { name: 'Hills' });
      await create('Territory', { name: 'Village', parentTerritory: forValue });
      await create('UserPermission', { user, allow: 'Territory', forValue });
      return () => update('Territory', 'Village', { parentTerritory: null });
    },
  ],
  'a document given to another owner': [
    { cause: 'owner' },
    async ({ user, role }) => {
      await update('Role', role, { permissions: [{ ...EDIT, ifOwner: true }] });
      const name = await shop.customer('Handed over', { owner: user });
      return () => must(shop.admin.act('assign', 'Customer', name, { owner: ADMIN }));
    },
  ],
  'a new password': [
    { cause: 'signed-out' },
    async ({ user }) =>
      () =>
        update('User', user, { password: `${PASSWORD}-new` }),
  ],
};

test.for(Object.keys(LOSSES))('%s is awaited until the device has it', async (kind) => {
  const [cause, prepare] = LOSSES[kind];
  const [clerk, other] = [await shop.clerk([EDIT, LIMITS]), await shop.clerk()];
  const takeAway = await prepare(clerk);
  await clerk.tab.syncNow();
  expect(await awaited(clerk)).toEqual([]);

  await takeAway();
  expect(await awaited(clerk)).toMatchObject([{ user: clerk.user, ...cause }]);
  expect(await awaited(other)).toEqual([]);
  await clerk.tab.syncNow();
  expect(await awaited(clerk)).toEqual([]);
});

test('more access, a new name and a new phone number are no revocation', async () => {
  const clerk = await shop.clerk();
  const { user, role } = clerk;
  await update('Role', role, { permissions: [EDIT, LIMITS] });
  await create('Team', { name: 'Idle', members: [{ user }] });
  await update('Team', 'Idle', { members: [] });
  await update('User', user, { phone: '555', firstName: 'Renée' });
  await must(shop.admin.act('rename', 'Role', role, { newName: 'Renamed' }));
  expect(await shop.deviceOf(user)).toMatchObject({
    revocations: [],
    userNames: 'Renée',
    appVersion: APP_VERSION,
  });
});

test('a reply that was lost, or a locked vault, does not count as arrival', async () => {
  const clerk = await shop.clerk();
  const { device, tab } = clerk;
  const { transport } = device;
  await clerk.loseRole();
  device.transport = async (path, init) => {
    const reply = await transport(path, init);
    if (path.endsWith('/pull')) throw new Error('Cut');
    return reply;
  };
  await tab.syncNow();
  await tab.lock();
  device.transport = transport;
  await tab.syncNow();
  expect(await awaited(clerk)).toHaveLength(1);
  await tab.unlock(PASSWORD);
  await tab.syncNow();
  expect(await awaited(clerk)).toEqual([]);
});

test('a deleted user is awaited until their vault is erased', async () => {
  const clerk = await shop.clerk();
  await must(shop.admin.act('delete', 'User', clerk.user));
  expect(await awaited(clerk)).toMatchObject([{ cause: 'shut-out' }]);
  await clerk.tab.syncNow();
  expect(await awaited(clerk)).toEqual([]);
  const { users, allowanceEndsAt } = await shop.deviceOf(clerk.user);
  expect([users[0].vault, allowanceEndsAt]).toEqual(['erased', undefined]);
});

test('the device stops by the moment shown, which follows the allowance that it knows', async () => {
  const clerk = await shop.clerk();
  const { device, tab, role, user } = clerk;
  const left = async () => Date.parse((await shop.deviceOf(user)).allowanceEndsAt) - Date.now();
  await update('Role', role, { offlineAllowance: 2, permissions: [] });
  expect(await left()).toBeGreaterThan(7 * DAY);

  await tab.syncNow();
  expect(await left()).toBeGreaterThan(2 * DAY);
  expect(await left()).toBeLessThan(2 * DAY + 6 * MINUTE);
  device.isOnline = false;
  await tab.lock();
  device.pass((await left()) - 10 * MINUTE);
  await tab.unlock(PASSWORD);
  await tab.lock();
  device.pass(10 * MINUTE);
  await expect(tab.unlock(PASSWORD)).rejects.toMatchObject({ code: 'offline-too-long' });
});

test('contact is logged once an hour and once on falling silent, and wakes nobody', async () => {
  const { server } = shop;
  const { company, live } = server.service;
  const { device, tab, user } = await shop.clerk();
  const { name } = await shop.deviceOf(user);
  const logged = async () =>
    (
      await company.read(({ db }) =>
        db.selectFrom('changes').selectAll().where('name', '=', name).execute(),
      )
    ).length;
  const pass = async (minutes) => {
    server.skew += minutes * MINUTE;
    await sweep(company);
  };
  await pass(120);
  await tab.syncNow();
  let woken = 0;
  const stop = live.add({ user: ADMIN, enrolment: '', notify: () => woken++, close() {} });
  await live.logGrew();
  const [before, wokenBefore] = [await logged(), woken];

  for (let round = 0; round < 16; round++) {
    await pass(4);
    await tab.syncNow();
  }
  expect(await logged()).toBe(before + 1);
  const lastContact = +company.now;
  device.isOnline = false;
  await pass(6);
  await pass(6);
  expect(await logged()).toBe(before + 2);
  const silent = await shop.deviceOf(user);
  expect(silent.isInContact).toBe(false);
  expect(lastContact - Date.parse(silent.lastContact)).toBeLessThan(MINUTE);
  await live.logGrew();
  stop();
  expect(woken).toBe(wokenBefore);
});
