import { expect, test } from 'vitest';
import { setUpBench } from '../../server/auth/fixtures/bench.ts';
import { ADMIN, PASSWORD, must } from '../../server/fixtures/test-server.ts';
import { MINUTE } from '../../server/fixtures/times.ts';
import { codeOf } from '../fixtures/code-of.ts';
import { createTestDevice } from '../fixtures/test-device.ts';

const bench = setUpBench();
const FRESH = 'Lantern-otter-57';
const isAt =
  (user) =>
  ({ state }) =>
    state.phase === 'unlocked' && state.identity.user === user;

test('switching keeps each user’s session and drafts, and shows neither to the other, in any tab', async () => {
  const user = await bench.addUser();
  const device = createTestDevice(bench.server);
  const tab = await device.signIn(ADMIN);
  const other = await device.openTab();
  const [{ name: session }] = await tab.sessionsOf();
  await tab.putDraft('form', { text: 'private' });
  await tab.switchUser();
  await other.until(({ state }) => state.phase === 'signed-out');

  await tab.signIn(user, PASSWORD);
  await tab.syncNow();
  await other.until(isAt(user));
  for (const each of [tab, other]) {
    expect(await each.getDraft('form')).toBeUndefined();
    expect(await each.sessionsOf(ADMIN)).toEqual([]);
  }
  expect(await bench.server.stored('Session', session)).toMatchObject({
    isValid: true,
    isLocked: true,
  });

  device.isOnline = false;
  await tab.switchUser();
  await tab.signIn(ADMIN, PASSWORD);
  expect(await tab.getDraft('form')).toEqual({ text: 'private' });
  expect((await tab.sessionsOf())[0]).toMatchObject({ name: session, isCurrent: true });
});

test('a pull that is answered after a switch reaches nobody', async () => {
  const user = await bench.addUser();
  const device = createTestDevice(bench.server);
  const tab = await device.signIn(user);
  await tab.signIn(ADMIN, PASSWORD);
  await tab.syncNow();
  await must(bench.admin.create('Customer', { customerName: 'For administrators' }));

  const { transport } = device;
  const release = await new Promise((answered) => {
    device.transport = async (path, init) => {
      const response = await transport(path, { ...init, signal: undefined });
      if (!path.endsWith('/pull')) return response;
      device.transport = transport;
      await new Promise((resolve) => answered(resolve));
      return response;
    };
    void tab.syncNow();
  });
  await tab.switchUser();
  await tab.signIn(user, PASSWORD);
  release();
  await tab.syncNow();
  expect(tab.state.identity.user).toBe(user);
  expect(await tab.names('Customer')).toEqual([]);
  expect(await tab.names('User')).toEqual([user]);
});

test('removing an account deletes its vault; its unsent work uploads and its session ends', async () => {
  const user = await bench.addUser();
  const device = createTestDevice(bench.server);
  const tab = await device.signIn(user);
  const [{ name: session }] = await tab.sessionsOf();
  device.isOnline = false;
  await tab.edit('User', user, { bio: 'Unsent' });
  await tab.switchUser();
  await tab.removeAccount(user);
  expect(tab.state).toMatchObject({ phase: 'signed-out', accounts: [] });
  const databases = await device.storage.indexedDB.databases();
  expect(databases.filter(({ name }) => name.includes('vault'))).toEqual([]);

  device.isOnline = true;
  await tab.syncNow();
  expect((await bench.server.stored('User', user)).bio).toBe('Unsent');
  expect((await bench.server.stored('Session', session)).isValid).toBe(false);
});

test('a changed password opens this vault offline, and another device’s again with its work', async () => {
  const user = await bench.addUser();
  const [here, there] = [createTestDevice(bench.server), createTestDevice(bench.server)];
  const [tab, other] = [await here.signIn(user), await there.signIn(user)];
  there.isOnline = false;
  await other.edit('User', user, { bio: 'Unsent' });
  await other.putDraft('form', { text: 'kept' });
  await other.lock();

  expect(await codeOf(tab.changePassword('Wrong-password-1', FRESH))).toBe('wrong-password');
  expect(await codeOf(tab.changePassword(PASSWORD, 'Password1'))).toBe('invalid');
  await tab.changePassword(PASSWORD, FRESH);
  expect(await tab.validateSession()).toBe(true);
  here.isOnline = false;
  await tab.lock();
  expect(await codeOf(tab.unlock(PASSWORD))).toBe('wrong-credentials');
  expect(await codeOf(tab.unlock(FRESH))).toBe('ok');

  there.isOnline = true;
  await other.unlock(FRESH);
  await other.syncNow();
  expect(await other.getDraft('form')).toEqual({ text: 'kept' });
  expect((await bench.server.stored('User', user)).bio).toBeUndefined();
  await other.retry((await other.problems()).map(({ id }) => id));
  await other.syncNow();
  expect((await bench.server.stored('User', user)).bio).toBe('Unsent');
  there.isOnline = false;
  await other.lock();
  expect(await codeOf(other.unlock(PASSWORD))).toBe('wrong-credentials');
});

test('a password that an administrator sets, offline too, is replaced at first use', async () => {
  const user = await bench.addUser({ password: undefined });
  const office = createTestDevice(bench.server);
  const admin = await office.signIn(ADMIN);
  office.isOnline = false;
  expect((await admin.ratePassword('Password1', user)).mistakes).toMatchObject([
    { code: 'too-guessable' },
  ]);
  await admin.setPassword(user, PASSWORD, true);
  office.isOnline = true;
  await admin.syncNow();

  const device = createTestDevice(bench.server);
  const tab = await device.openTab();
  await tab.signIn(user, PASSWORD);
  device.pass(10 * MINUTE);
  await tab.until(({ state }) => state.phase !== 'challenged');
  expect(tab.state).toMatchObject({ phase: 'signed-out', accounts: [] });
  expect(await tab.signIn(user, PASSWORD)).toEqual({ kind: 'new-password' });
  await tab.answerStep({ password: FRESH });
  await tab.syncNow();
  device.isOnline = false;
  await tab.lock();
  expect(await codeOf(tab.unlock(PASSWORD))).toBe('wrong-credentials');
  expect(await codeOf(tab.unlock(FRESH))).toBe('ok');
});
