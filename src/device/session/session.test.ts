import { setImmediate } from 'node:timers/promises';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ADMIN, PASSWORD, must, startTestServer } from '../../server/fixtures/test-server.ts';
import { DAY, MINUTE } from '../../server/fixtures/times.ts';
import { codeOf } from '../fixtures/code-of.ts';
import { createTestDevice } from '../fixtures/test-device.ts';

let server;
let admin;
let count = 0;

beforeAll(async () => {
  server = await startTestServer();
  admin = await server.signIn(ADMIN);
});
afterAll(() => server.close());

async function enrolled(values = {}) {
  const user = `user${++count}@example.com`;
  await must(admin.create('User', { name: user, password: PASSWORD, ...values }));
  const device = createTestDevice(server);
  const tab = await device.signIn(user);
  device.isOnline = false;
  return { user, device, tab };
}

const isLocked = (tab) => tab.state.phase === 'locked';

test('the first sign-in needs the server; later ones do not', async () => {
  const { user, device, tab } = await enrolled();
  await tab.signOut();
  tab.kill();
  const cold = await device.openTab();
  expect(cold.state).toMatchObject({ phase: 'signed-out', accounts: [{ user }] });
  expect(await codeOf(cold.signIn(ADMIN, PASSWORD))).toBe('first-sign-in-needs-network');
  expect(await codeOf(cold.signIn(user, 'Wrong-password-1'))).toBe('wrong-credentials');
  expect(await codeOf(cold.signIn(user, ''))).toBe('wrong-credentials');
  await cold.signIn(` ${user.toUpperCase()} `, PASSWORD);
  expect(cold.state).toMatchObject({ phase: 'unlocked', identity: { user } });

  device.isOnline = true;
  await cold.syncNow();
  const { rows } = await cold.list({ doctype: 'Session' });
  expect(rows.map(({ doc }) => doc.isValid).toSorted()).toEqual([false, true]);
});

test('wrong passwords lock the account out offline, even against the right one', async () => {
  const { device, tab } = await enrolled();
  await tab.lock();
  for (let tries = 0; tries < 5; tries++) {
    expect(await codeOf(tab.unlock('Wrong-password-1'))).toBe('wrong-credentials');
  }
  expect(await codeOf(tab.unlock(PASSWORD))).toBe('locked-out');
  device.pass(15 * MINUTE);
  await tab.unlock(PASSWORD);
  expect(tab.state.phase).toBe('unlocked');
});

test('idleness locks every tab, but activity in one keeps all open', async () => {
  const { device, tab } = await enrolled();
  const other = await device.openTab();
  device.pass(29 * MINUTE);
  await other.noteActivity();
  device.pass(29 * MINUTE);
  expect(await codeOf(tab.doctypes())).toBe('ok');

  device.pass(MINUTE);
  await Promise.all([tab.until(isLocked), other.until(isLocked)]);
  expect(tab.state.reason).toBe('idle');
  expect(await codeOf(other.doctypes())).toBe('locked');
  await tab.unlock(PASSWORD);
  await other.until(({ state }) => state.phase === 'unlocked');
});

test.each([
  ['sleep, which fires no timer,', 31 * MINUTE, 'idle'],
  ['a clock set back', -5 * MINUTE, 'clock-set-back'],
])('%s locks before input counts as activity', async (_, skew, reason) => {
  const { device, tab } = await enrolled();
  device.skew += skew;
  await tab.noteActivity();
  expect(tab.state).toMatchObject({ phase: 'locked', reason });
});

test('a key handed over is void once the device has been locked, or has been idle', async () => {
  const { device, tab } = await enrolled();
  const { handoff } = tab;
  tab.kill();
  const reloaded = await device.openTab({ handoff });
  expect(reloaded.state.phase).toBe('unlocked');
  await reloaded.lock();
  expect((await device.openTab({ handoff })).state).toMatchObject({
    phase: 'locked',
    reason: 'by-hand',
  });

  const idle = await enrolled();
  idle.tab.kill();
  idle.device.skew += 31 * MINUTE;
  const late = await idle.device.openTab({ handoff: idle.tab.handoff });
  expect(late.state).toMatchObject({ phase: 'locked', reason: 'idle' });
});

test('a call in flight rejects at a lock, and the last keystrokes are kept for each tab', async () => {
  const { device, tab } = await enrolled();
  const other = await device.openTab();
  await other.putDraft('new', { text: 'theirs' });
  const calls = [tab.putDraft('new', { text: 'mine' }), tab.doctypes(), tab.lock()];
  expect(await Promise.all(calls.map(codeOf))).toEqual(['ok', 'locked', 'ok']);

  await other.until(isLocked);
  await tab.unlock(PASSWORD);
  await other.until(({ state }) => state.phase === 'unlocked');
  expect(await tab.getDraft('new')).toEqual({ text: 'mine' });
  expect(await other.getDraft('new')).toEqual({ text: 'theirs' });
  await tab.discardDraft('new');
  expect(await tab.getDraft('new')).toBeUndefined();
  other.kill();
  expect(await tab.getDraft('new')).toEqual({ text: 'theirs' });
});

test('past the offline allowance, which a role may shorten, only the server lets anyone in', async () => {
  const role = await must(admin.create('Role', { name: 'Short Leash', offlineAllowance: 2 }));
  const [usual, short] = [await enrolled(), await enrolled({ roles: [{ role }] })];
  for (const { device, tab } of [usual, short]) {
    await tab.lock();
    device.skew += 3 * DAY;
  }
  expect(await codeOf(usual.tab.unlock(PASSWORD))).toBe('ok');
  expect(await codeOf(short.tab.unlock(PASSWORD))).toBe('offline-too-long');
  short.device.isOnline = true;
  expect(await codeOf(short.tab.unlock(PASSWORD))).toBe('ok');
});

test('after a password is set elsewhere the old one stops working, and the vault is kept', async () => {
  const { user, device, tab } = await enrolled();
  await tab.putDraft('form', { text: 'kept' });
  await must(admin.update('User', user, { password: 'Another-password-2' }));
  device.isOnline = true;
  await tab.syncNow();
  expect(tab.state).toMatchObject({ phase: 'signed-out', reason: 'sign-in-required' });
  expect(await codeOf(tab.signIn(user, PASSWORD))).toBe('wrong-credentials');
  await tab.signIn(user, 'Another-password-2');
  expect(await tab.getDraft('form')).toEqual({ text: 'kept' });
});

test('a save ends its draft, so that it cannot come back and be saved twice', async () => {
  const { user, tab } = await enrolled();
  const { doc: original } = await tab.open({ doctype: 'User', name: user });
  const save = (values) => tab.save({ doctype: 'User', original, values, draft: 'form' });
  await tab.putDraft('form', { birthDate: 'soon' });
  expect(await codeOf(save({ birthDate: 'soon' }))).toBe('invalid');
  expect(await tab.getDraft('form')).toEqual({ birthDate: 'soon' });
  await save({ birthDate: '1990-05-17' });
  expect(await tab.getDraft('form')).toBeUndefined();
});

test('a lock is not undone or reworded by news that was already on its way', async () => {
  const { device, tab } = await enrolled();
  const { handoff } = tab;
  const shown = [];
  void tab.until(({ state }) => void shown.push(state.reason));
  device.platformFor({}).signal({ type: 'presence', handoff });
  await setImmediate();
  await tab.lock();
  await tab.syncNow();
  expect(shown.slice(shown.indexOf('by-hand')).filter((reason) => reason !== 'by-hand')).toEqual(
    [],
  );
  expect(tab.state).toMatchObject({ phase: 'locked', reason: 'by-hand' });
});
