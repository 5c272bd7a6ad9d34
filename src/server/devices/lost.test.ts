import { expect, test } from 'vitest';
import { createTestDevice } from '../../device/fixtures/test-device.ts';
import { EDIT, openShop } from '../../device/fixtures/test-shop.ts';
import { ADMIN, PASSWORD, must } from '../fixtures/test-server.ts';

const shop = openShop();
const setLost = (name, isLost, by = shop.admin) => by.update('Device', name, { isLost });
const vaultsOn = async ({ storage }) =>
  (await storage.indexedDB.databases()).filter(({ name }) => name.includes('vault'));

/** A tablet that two clerks have worked on offline, and that is then reported lost. */
async function lostTablet() {
  const [first, second] = [await shop.clerk(), await shop.clerk([{ ...EDIT, ifOwner: true }])];
  const { device, tab } = first;
  await tab.switchUser();
  await tab.signIn(second.user, PASSWORD);
  await tab.syncNow();
  device.isOnline = false;
  const made = [await first.create('Customer', { customerName: 'By the second' })];
  await tab.switchUser();
  await tab.signIn(first.user, PASSWORD);
  made.push(await first.create('Customer', { customerName: 'By the first' }));
  await tab.syncNow();
  const { name } = await shop.deviceOf(first.user);
  await must(setLost(name, true));
  return { first, second, device, tab, made, name, stored: () => shop.stored('Device', name) };
}

async function applyAll(names) {
  const { items } = await shop.admin.post('review-list', {});
  for (const item of items.filter(({ command }) => names.includes(command.name))) {
    await shop.admin.post('review', { action: 'apply', enrolment: item.enrolment, items: [item] });
  }
}

test('one action shuts out all its users, lists what it held, holds its work and wipes it', async () => {
  await shop.customer('One');
  await shop.customer('Two');
  const { first, second, device, tab, made, name, stored } = await lostTablet();
  await shop.customer('Made after it was lost');
  const lost = await stored();
  expect(lost.holdings.filter(({ docType }) => docType === 'Customer')).toMatchObject([
    { user: first.user, count: 2 },
  ]);
  expect(lost.users).toMatchObject(
    [first, second].map(({ user }) => ({ user, standing: 'revoked' })),
  );
  expect(lost.wipedAt).toBeUndefined();

  await first.reconnect();
  expect(tab.state).toMatchObject({ phase: 'signed-out', accounts: [], reason: 'revoked' });
  expect(await vaultsOn(device)).toEqual([]);
  expect(await stored()).toMatchObject({ wipedAt: expect.any(String), toReview: 2 });
  expect((await stored()).holdings).toEqual(lost.holdings);
  expect(await shop.stored('Customer', made[0])).toBeUndefined();
  expect((await shop.audit(name)).map(({ action }) => action)).toEqual(['update', 'device-wiped']);

  await applyAll(made);
  expect(await shop.stored('Customer', made[0])).toMatchObject({ createdBy: second.user });
  expect(await shop.stored('Customer', made[1])).toMatchObject({ createdBy: first.user });
  expect((await stored()).toReview).toBe(0);
  await second.tab.syncNow();
  expect(second.tab.state.phase).toBe('unlocked');
});

test('one reply erases every vault, and it counts as wiped only once all its work is in', async () => {
  const { first, device, tab, made, stored } = await lostTablet();
  const { transport } = device;
  let requests = 0;
  device.transport = (path, init) =>
    requests++ === 0 ? transport(path, init) : Promise.reject(new Error('Cut'));
  await first.reconnect();
  expect(await vaultsOn(device)).toEqual([]);
  expect((await stored()).wipedAt).toBeUndefined();

  device.transport = transport;
  device.pass(40 * 86_400_000);
  await tab.syncNow();
  expect(await stored()).toMatchObject({ wipedAt: expect.any(String), toReview: 2 });
  await applyAll(made);
  for (const name of made) expect(await shop.stored('Customer', name)).toBeDefined();
});

test('its counts reach only those who may read them', async () => {
  await shop.customer('Counted');
  const { name } = await lostTablet();
  const held = async (...levels) => {
    const { tab, received } = await shop.clerk(
      levels.map((permLevel) => ({ docType: 'Device', permLevel })),
    );
    const { holdings } = (await tab.open({ doctype: 'Device', name })).doc;
    const { count } = holdings.find(({ docType }) => docType === 'Customer');
    return [count > 0, received().includes('"docType":"Customer","count"')];
  };
  expect(await held(0)).toEqual([false, false]);
  expect(await held(0, 1)).toEqual([true, true]);
});

test('work outlives the wipe when replies are lost, and when it is saved as the news arrives', async () => {
  const { first, device, tab, made, stored } = await lostTablet();
  const { transport } = device;
  device.transport = async (path, init) => {
    await transport(path, init);
    throw new Error('Cut');
  };
  await first.reconnect();
  device.transport = async (path, init) => {
    const reply = await transport(path, init);
    device.transport = transport;
    made.push(await first.create('Customer', { customerName: 'At the last moment' }));
    return reply;
  };
  await tab.syncNow();
  await tab.syncNow();
  expect(await vaultsOn(device)).toEqual([]);
  expect(await stored()).toMatchObject({ wipedAt: expect.any(String), toReview: 3 });
  await applyAll(made);
  for (const name of made) expect(await shop.stored('Customer', name)).toBeDefined();
});

test('nobody signs in on it, and it stays listed, until it is found', async () => {
  const { first, tab, name, stored } = await lostTablet();
  await first.reconnect();
  await expect(tab.signIn(first.user, PASSWORD)).rejects.toMatchObject({ code: 'device-lost' });
  expect((await shop.admin.act('delete', 'Device', name)).error.code).toBe('device-stays-lost');

  await must(setLost(name, false));
  await tab.signIn(first.user, PASSWORD);
  await tab.syncNow();
  const found = await stored();
  expect([found.lostAt, found.wipedAt, found.holdings]).toEqual([undefined, undefined, undefined]);
  expect(found.users.filter(({ vault }) => vault === 'kept')).toMatchObject([
    { user: first.user, standing: 'active' },
  ]);
});

test('deleting a device shuts it out, and it comes back only with a sign-in', async () => {
  const { user, tab, device } = await shop.clerk();
  const { name } = await shop.deviceOf(user);
  await must(shop.admin.act('delete', 'Device', name));
  await tab.syncNow();
  expect(await vaultsOn(device)).toEqual([]);
  expect(await shop.stored('Device', name)).toBeUndefined();
  await tab.signIn(user, PASSWORD);
  expect(await shop.stored('Device', name)).toMatchObject({ users: [{ user }] });
});

test('a Device is guarded like any document, and an Administrator’s like their sessions', async () => {
  const clerk = await shop.clerk();
  const { name } = await shop.deviceOf(clerk.user);
  const user = { name: 'manager@example.com', password: PASSWORD };
  await must(shop.admin.create('User', { ...user, roles: [{ role: 'System Manager' }] }));
  const manager = await shop.server.signIn(user.name);
  const codeOf = async (sending) => (await sending).error?.code;

  expect(await codeOf(setLost(name, true, await shop.server.signIn(clerk.user)))).toBe('forbidden');
  expect(clerk.received()).not.toContain('"doctype":"Device"');
  expect(await codeOf(manager.create('Device', { name: 'x', label: 'x' }))).toBe(
    'device-by-sign-in',
  );
  const forged = manager.update('Device', name, { wipedAt: new Date().toISOString() });
  expect(await codeOf(forged)).toBe('field-forbidden');
  const own = (await shop.deviceOf(ADMIN)).name;
  expect(await codeOf(setLost(own, true, manager))).toBe('administrator-account');
  expect(await codeOf(manager.act('delete', 'Device', own))).toBe('administrator-account');

  // Reported offline, over a copy that the server has since added to.
  const office = createTestDevice(shop.server);
  const tab = await office.signIn(user.name);
  office.isOnline = false;
  await tab.edit('Device', name, { isLost: true });
  await clerk.loseRole();
  office.isOnline = true;
  await tab.syncNow();
  expect((await tab.open({ doctype: 'Device', name })).doc.lostAt).toBeDefined();
});
