import { expect, test } from 'vitest';
import { setUpBench } from '../../server/auth/fixtures/bench.ts';
import { PASSWORD, must } from '../../server/fixtures/test-server.ts';
import { DAY, MINUTE, hour } from '../../server/fixtures/times.ts';
import { codeOf } from '../fixtures/code-of.ts';
import { createTestDevice } from '../fixtures/test-device.ts';

const bench = setUpBench();

async function offline(values) {
  const user = await bench.addUser(values);
  const device = createTestDevice(bench.server);
  const tab = await device.signIn(user);
  device.isOnline = false;
  return { user, device, tab };
}

test.each([
  [{ sessionIdleTimeout: 5 }, 5, 'locked'],
  [{ sessionIdleTimeout: 0 }, 59, 'unlocked'],
  [{ sessionIdleTimeout: 0, sessionTimeout: 20 }, 20, 'signed-out'],
  [{ sessionIdleTimeout: 0, sessionTimeout: 0 }, 999, 'unlocked'],
])('under %j, after %i idle minutes the device is %s', async (settings, minutes, phase) => {
  await bench.configure(settings);
  const { device, tab } = await offline();
  device.skew += minutes * MINUTE;
  expect(await tab.validateSession()).toBe(phase === 'unlocked');
  expect(tab.state.phase).toBe(phase);
});

test('offlineAllowance warns before it ends, locks when it does, and loses no work', async () => {
  await bench.configure({ offlineAllowance: 3, sessionIdleTimeout: 0, sessionTimeout: 0 });
  const { user, device, tab } = await offline();
  const after = async (days) => {
    device.skew += days * DAY;
    await tab.wake();
    await tab.syncNow();
  };
  await after(1.9);
  expect(tab.status.allowanceEndsAt).toBeUndefined();
  await after(0.2);
  expect((Date.parse(tab.status.allowanceEndsAt) - Date.now()) / DAY).toBeCloseTo(3, 2);
  await tab.edit('User', user, { bio: 'Kept' });
  await after(0.9);
  expect(tab.state).toMatchObject({ phase: 'locked', reason: 'offline-too-long' });

  device.isOnline = true;
  await tab.unlock(PASSWORD);
  await tab.syncNow();
  expect(tab.status.allowanceEndsAt).toBeUndefined();
  expect((await bench.server.stored('User', user)).bio).toBe('Kept');
});

test('a clock set back while the app was closed does not stretch the allowance', async () => {
  const { device, tab } = await offline();
  tab.kill();
  const unlockAfter = async (days) => {
    device.skew += days * DAY;
    const reopened = await device.openTab();
    const outcome = await codeOf(reopened.unlock(PASSWORD));
    await reopened.syncNow();
    reopened.kill();
    return outcome;
  };
  expect([await unlockAfter(6), await unlockAfter(-6)]).toEqual(['ok', 'ok']);
  expect([await unlockAfter(2), await unlockAfter(-2)]).toEqual([
    'offline-too-long',
    'offline-too-long',
  ]);
});

test('sign-in hours hold offline, the server checks them again, and its word overrules the vault’s', async () => {
  const { user, device, tab } = await offline({ loginAfter: hour(-1), loginBefore: hour(1) });
  await tab.signOut();
  await tab.signIn(user, PASSWORD);
  await must(bench.admin.update('User', user, { loginAfter: hour(2), loginBefore: hour(3) }));
  device.isOnline = true;
  await tab.syncNow();
  expect(tab.status.error.code).toBe('outside-hours');

  device.isOnline = false;
  await tab.lock();
  device.skew += 90 * MINUTE;
  expect(await codeOf(tab.unlock(PASSWORD))).toBe('outside-hours');
  await must(bench.admin.update('User', user, { loginAfter: null, loginBefore: null }));
  device.isOnline = true;
  expect(await codeOf(tab.unlock(PASSWORD))).toBe('ok');
});

test('the company’s lockout holds offline, under a username too, and across a restart', async () => {
  await bench.configure({ maxLoginAttempts: 1, lockoutDuration: 2 });
  const { user, device, tab } = await offline({ username: 'Till' });
  await tab.signOut();
  expect(await codeOf(tab.signIn(user, 'Wrong-password-1'))).toBe('wrong-credentials');
  tab.kill();
  const reopened = await device.openTab();
  expect(await codeOf(reopened.signIn('TILL', PASSWORD))).toBe('locked-out');
  device.skew += 2 * MINUTE;
  expect(await codeOf(reopened.signIn('TILL', PASSWORD))).toBe('ok');
});
