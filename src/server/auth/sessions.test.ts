import { expect, test } from 'vitest';
import { codeOf } from '../../device/fixtures/code-of.ts';
import { createTestDevice } from '../../device/fixtures/test-device.ts';
import { PASSWORD, must } from '../fixtures/test-server.ts';
import { DAY, MINUTE } from '../fixtures/times.ts';
import { outcomeOf, setUpBench } from './fixtures/bench.ts';
import { sweep } from './sweep.ts';

const bench = setUpBench();
const checked = async ({ session }) =>
  outcomeOf(await bench.server.post('session-check', {}, session.token));

async function onDevice(user) {
  const device = createTestDevice(bench.server);
  const tab = await device.signIn(user);
  const [{ name }] = await tab.sessionsOf();
  return { device, tab, name, stored: () => bench.server.stored('Session', name) };
}

async function sessionsOf(user) {
  const docs = (await bench.rows('documents')).map(({ data }) => JSON.parse(data));
  return docs.filter((doc) => doc.doctype === 'Session' && doc.user === user);
}

test('a sign-in notes its time and address on the User, who cannot change them', async () => {
  const user = await bench.addUser();
  const session = await bench.server.signIn(user);
  const { createdAt } = await bench.server.stored('Session', session.session.id);
  const noted = { lastLogin: createdAt, lastActive: createdAt, lastIp: '127.0.0.1' };
  expect(await bench.server.stored('User', user)).toMatchObject(noted);
  expect((await session.update('User', user, { lastIp: '192.0.2.1' })).error.code).toBe(
    'field-forbidden',
  );
});

test.each([
  ['maxSessionsPerUser', 2, 5],
  ['simultaneousSessions', 5, 2],
])('%s, as the lower cap, signs out the device used longest ago', async (_, company, own) => {
  await bench.configure({ maxSessionsPerUser: company });
  const user = await bench.addUser({ simultaneousSessions: own });
  const { tab } = await onDevice(user);
  const second = await bench.signIn(user);
  expect(await tab.validateSession()).toBe(true);
  const third = await bench.signIn(user);
  await tab.syncNow();
  expect(tab.state).toMatchObject({ phase: 'signed-out', reason: 'displaced' });

  await tab.signIn(user, PASSWORD);
  await tab.syncNow();
  expect([await checked(second), await checked(third)]).toEqual(['session-ended', 'ok']);
});

test('the server hears of locks, and an administrator’s holds until its user unlocks', async () => {
  const { device, tab, name, stored } = await onDevice(await bench.addUser());
  await tab.lock();
  await tab.syncNow();
  expect(await stored()).toMatchObject({ isLocked: true, lockedAt: expect.any(String) });
  await tab.unlock(PASSWORD);
  await tab.syncNow();
  expect((await stored()).isLocked).toBe(false);

  device.isOnline = false;
  await must(bench.admin.update('Session', name, { isLocked: true }));
  await tab.lock();
  await tab.unlock(PASSWORD);
  device.isOnline = true;
  await tab.syncNow();
  expect(tab.state).toMatchObject({ phase: 'locked', reason: 'by-administrator' });
  await tab.unlock(PASSWORD);
  await tab.syncNow();
  expect(tab.state.phase).toBe('unlocked');
  expect(await stored()).toMatchObject({ isLocked: false, isValid: true });
});

test('a session whose tabs were all closed is reported as locked', async () => {
  const { device, tab, stored } = await onDevice(await bench.addUser());
  tab.kill();
  await (await device.openTab()).syncNow();
  expect((await stored()).isLocked).toBe(true);
});

test('sessions begun and ended offline, even from the lock screen, are recorded later', async () => {
  const user = await bench.addUser();
  const { device, tab } = await onDevice(user);
  device.isOnline = false;
  await tab.signOut();
  await tab.signIn(user, PASSWORD);
  await tab.lock();
  await tab.signOut();
  expect((await sessionsOf(user)).map(({ isValid }) => isValid)).toEqual([true]);
  device.isOnline = true;
  await tab.syncNow();
  await tab.syncNow();
  expect((await sessionsOf(user)).map(({ isValid }) => isValid)).toEqual([false, false]);
  expect((await bench.audit(user)).map(({ action, method }) => [action, method])).toEqual([
    ['sign-in', 'password'],
    ['sign-out', undefined],
    ['sign-in', 'device'],
    ['sign-out', undefined],
    // Events are delivered after sessions. Their device's time puts them in order.
    ['lock', undefined],
  ]);
});

test('refreshing changes the token and extends the session', async () => {
  const { device, tab, stored } = await onDevice(await bench.addUser());
  const tokens = [];
  const { transport } = device;
  device.transport = (path, init) => {
    if (path.endsWith('session-check')) tokens.push(init.headers.Authorization.slice(7));
    return transport(path, init);
  };
  await tab.validateSession();
  const before = Date.parse((await stored()).expiresAt);
  bench.server.skew = MINUTE;
  await tab.refreshSession();
  await tab.validateSession();
  expect(Date.parse((await stored()).expiresAt)).toBeGreaterThan(before + MINUTE);
  const outcomes = await Promise.all(tokens.map((token) => checked({ session: { token } })));
  expect(outcomes).toEqual(['session-ended', 'ok']);
});

test('signing out everywhere makes other devices sign in through the server', async () => {
  const user = await bench.addUser();
  const [here, there] = [await onDevice(user), await onDevice(user)];
  await here.tab.signOutEverywhere();
  expect(here.tab.state.phase).toBe('signed-out');
  expect(await there.tab.validateSession()).toBe(false);
  expect(there.tab.state).toMatchObject({ phase: 'signed-out', reason: 'sign-in-required' });
  there.device.isOnline = false;
  expect(await codeOf(there.tab.signIn(user, PASSWORD))).toBe('sign-in-required');
  expect((await sessionsOf(user)).filter(({ isValid }) => isValid)).toEqual([]);
});

test('users revoke their own sessions and devices; anyone else’s takes the right', async () => {
  const user = await bench.addUser();
  const [own, lent, lost] = [await onDevice(user), await onDevice(user), await onDevice(user)];
  const stranger = await bench.server.signIn(await bench.addUser());
  expect(outcomeOf(await stranger.post('revoke', { session: own.name, what: 'device' }))).toBe(
    'forbidden',
  );

  await own.tab.revoke(lent.name, 'session');
  expect(outcomeOf(await bench.admin.post('revoke', { session: lost.name, what: 'device' }))).toBe(
    'ok',
  );
  await Promise.all([own, lent, lost].map(({ tab }) => tab.syncNow()));
  expect(lent.tab.state).toMatchObject({ reason: 'sign-in-required', accounts: [{ user }] });
  expect(lost.tab.state).toMatchObject({ reason: 'revoked', accounts: [] });
  expect(await own.tab.sessionsOf()).toMatchObject([
    { name: own.name, ipAddress: '127.0.0.1', isCurrent: true, isLocked: false },
  ]);
});

test('sessionTimeout ends a token; 0 never does', async () => {
  const session = await bench.signIn(await bench.addUser());
  bench.server.skew = 10 * MINUTE;
  await bench.configure({ sessionTimeout: 10 });
  expect(await checked(session)).toBe('session-ended');
  bench.server.skew = 99 * DAY;
  await bench.configure({ sessionTimeout: 0 });
  expect(await checked(session)).toBe('ok');
});

// Last, since the sweep lapses the administrator's session too.
test('a silent session stops showing as valid, may resume, and old ones are deleted', async () => {
  const user = await bench.addUser();
  const { tab } = await onDevice(user);
  await tab.signOut();
  await tab.signIn(user, PASSWORD);
  await tab.syncNow();
  const validity = async () => (await sessionsOf(user)).map(({ isValid }) => isValid).toSorted();

  bench.server.skew = 61 * MINUTE;
  await sweep(bench.server.service.company);
  expect(await validity()).toEqual([false, false]);
  await tab.syncNow();
  expect(await validity()).toEqual([false, true]);

  bench.server.skew = 31 * DAY;
  await sweep(bench.server.service.company);
  expect(await validity()).toEqual([false]);
});
