import { expect, onTestFinished, test } from 'vitest';
import { codeOf } from '../../device/fixtures/code-of.ts';
import { createTestDevice } from '../../device/fixtures/test-device.ts';
import { PASSWORD, must } from '../fixtures/test-server.ts';
import { MINUTE } from '../fixtures/times.ts';
import { createAuthenticator } from './fixtures/authenticator.ts';
import { outcomeOf, setUpBench } from './fixtures/bench.ts';

const bench = setUpBench();

async function withPasskey(kind, values) {
  const user = await bench.addUser(values);
  const device = createTestDevice(bench.server);
  const tab = await device.signIn(user);
  const key = createAuthenticator(bench.server.service.company.origin, kind);
  await tab.addPasskey('My key', key.create(await tab.passkeyCreation(PASSWORD)));
  expect(await tab.passkeys()).toMatchObject([{ name: 'My key', here: 'unused' }]);
  await tab.tryPasskey(key.answer(await tab.passkeyRequest(user), user));
  const use = async (on = tab, login = user) =>
    on.signInWithPasskey(
      key.answer(await on.passkeyRequest(login ?? undefined), login ?? undefined),
    );
  return { user, device, tab, key, use };
}

test('with PRF it unlocks the same session offline, and its key never leaves the device', async () => {
  const { user, device, tab, key, use } = await withPasskey();
  await tab.renamePasskey(key.id, 'Blue key');
  expect(await tab.passkeys()).toMatchObject([{ name: 'Blue key', here: 'offline' }]);
  device.isOnline = false;
  await tab.lock();
  const answer = key.answer(await tab.passkeyRequest(user), user);
  expect(await codeOf(tab.signInWithPasskey({ ...answer, prf: new Uint8Array(32) }))).toBe(
    'passkey-needs-network',
  );
  await use();
  expect(await tab.sessionsOf()).toMatchObject([{ isCurrent: true }]);
  expect(device.wire.filter(({ request }) => request.includes('"prf"'))).toEqual([]);
});

test('without PRF it unlocks with the server’s help, and the password works offline', async () => {
  const { device, tab, use } = await withPasskey({ hasPrf: false });
  expect(await tab.passkeys()).toMatchObject([{ here: 'online-only' }]);
  await tab.lock();
  await use();
  expect(await tab.sessionsOf()).toMatchObject([{ isCurrent: true }]);
  await tab.lock();
  device.isOnline = false;
  expect(await codeOf(use())).toBe('passkey-needs-network');
  expect(await codeOf(tab.unlock(PASSWORD))).toBe('ok');
});

test('it signs in on a new device with no name typed, where the password then works too', async () => {
  const { user, use } = await withPasskey();
  const device = createTestDevice(bench.server);
  const tab = await device.openTab();
  await use(tab, null);
  await tab.syncNow();
  await tab.lock();
  await tab.unlock(PASSWORD);
  await tab.signOut();
  device.isOnline = false;
  await use(tab, null);
  expect(tab.state).toMatchObject({ phase: 'unlocked', identity: { user } });
});

test('an answer counts once, in time, from the right origin and with its user verified', async () => {
  const { user, key } = await withPasskey();
  const challenge = () => bench.server.post('passkey-challenge', {});
  const send = async ({ assertion }) =>
    outcomeOf(
      await bench.server.post('passkey-sign-in', {
        assertion,
        device: crypto.randomUUID(),
        tickets: [],
      }),
    );
  const [asked, late] = [await challenge(), await challenge()];
  expect(asked.passkeys).toEqual([]);
  expect(await send(key.answer(asked, user, { isVerified: false }))).toBe('passkey-refused');
  expect(await send(key.answer(asked, user, { at: 'https://example.org' }))).toBe(
    'passkey-refused',
  );
  expect(await send(key.answer({ challenge: 'bWFkZS11cA' }))).toBe('passkey-refused');
  expect(await send(key.answer(asked))).toBe('ok');
  expect(await send(key.answer(asked))).toBe('passkey-refused');
  bench.server.skew = 10 * MINUTE;
  expect(await send(key.answer(late))).toBe('passkey-refused');

  await must(bench.admin.update('User', user, { twoFactorEnabled: true }));
  expect(await send(key.answer(await challenge()))).toBe('set-up-totp');
  await must(bench.admin.update('User', user, { restrictIp: '192.0.2.1' }));
  expect(await send(key.answer(await challenge()))).toBe('address-not-allowed');
  await must(bench.admin.update('User', user, { password: 'Lantern-otter-57' }));
  expect(await send(key.answer(await challenge()))).toBe('passkey-refused');
});

test('adding takes the password, and nobody changes another’s', async () => {
  const { key } = await withPasskey();
  const other = await bench.server.signIn(await bench.addUser());
  expect(outcomeOf(await other.post('passkey-creation', { password: 'Wrong-password-1' }))).toBe(
    'wrong-password',
  );
  const attestation = createAuthenticator(bench.server.service.company.origin).create(
    await bench.server.post('passkey-challenge', {}),
  );
  expect(outcomeOf(await other.post('passkey-add', { name: 'Mine', attestation }))).toBe(
    'passkey-refused',
  );
  expect(outcomeOf(await other.post('passkey-remove', { id: key.id }))).toBe('passkey-refused');
});

test('once removed it opens nothing, here or on another device, offline either', async () => {
  const { user, device, tab, key, use } = await withPasskey();
  const elsewhere = createTestDevice(bench.server);
  const other = await elsewhere.openTab();
  await use(other);
  await other.syncNow();
  await tab.removePasskey(key.id);
  await tab.lock();
  await other.syncNow();
  expect(await codeOf(use())).toBe('passkey-refused');
  device.isOnline = elsewhere.isOnline = false;
  const answer = key.answer({ challenge: 'b3du', passkeys: [] }, user);
  for (const each of [tab, other])
    expect(await codeOf(each.signInWithPasskey(answer))).toBe('passkey-needs-network');
});

test('on a shared device only security keys unlock, unless the settings allow its own', async () => {
  const [builtIn, roaming] = [await withPasskey({ isPlatform: true }), await withPasskey()];
  const colleague = await bench.addUser();
  for (const { device, tab } of [builtIn, roaming]) {
    await tab.signIn(colleague, PASSWORD);
    await tab.removeAccount(colleague);
    device.isOnline = false;
  }
  expect(await codeOf(roaming.use())).toBe('ok');
  expect(await codeOf(builtIn.use())).toBe('passkey-shared-device');
  builtIn.device.isOnline = true;
  expect(await codeOf(builtIn.use())).toBe('passkey-shared-device');

  await bench.configure({ allowPlatformPasskeysOnSharedDevices: true });
  await builtIn.use();
  await builtIn.tab.syncNow();
  await builtIn.tab.lock();
  builtIn.device.isOnline = false;
  expect(await codeOf(builtIn.use())).toBe('ok');
});

test('a server known by its IP address says that passkeys need a host name', async () => {
  const { company } = bench.server.service;
  const { origin } = company;
  onTestFinished(() => void (company.origin = origin));
  company.origin = bench.server.url;
  const tab = await createTestDevice(bench.server).openTab();
  await expect(tab.passkeyRequest()).rejects.toMatchObject({ code: 'passkey-needs-host-name' });
});
