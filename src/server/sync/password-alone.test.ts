import { expect, test } from 'vitest';
import { createTestDevice } from '../../device/fixtures/test-device.ts';
import { outcomeOf, setUpBench } from '../auth/fixtures/bench.ts';
import { PASSWORD, must } from '../fixtures/test-server.ts';
import { inDays } from '../fixtures/times.ts';

const bench = setUpBench();
const HELD = ['held', 'made-without-second-factor'];
const stored = (doctype, name) => bench.server.stored(doctype, name);
const rows = (...all) => all.map((row) => ({ id: crypto.randomUUID(), ...row }));

/** An Administrator who has given a code on a device, which has then gone offline. */
async function owner() {
  const user = await bench.addUser({ twoFactorEnabled: true, roles: [{ role: 'Administrator' }] });
  const device = createTestDevice(bench.server);
  const tab = await device.openTab();
  const { secret } = await tab.signIn(user, PASSWORD);
  await tab.answerStep({ code: bench.codeFor(secret) });
  await tab.syncNow();
  device.isOnline = false;
  return {
    user,
    tab,
    async signInAgain() {
      await tab.signOut();
      await tab.signIn(user, PASSWORD);
    },
    async reconnect() {
      device.isOnline = true;
      await tab.syncNow();
    },
    async giveCode() {
      device.isOnline = true;
      await tab.giveCode(await tab.askSecondFactor(), bench.codeFor(secret, 1));
      await tab.syncNow();
    },
    problems: async () => (await tab.problems()).map(({ status, error }) => [status, error?.code]),
  };
}

test('a password alone cannot turn a second factor off: it waits for the code and a word', async () => {
  const { user, tab, signInAgain, giveCode, problems } = await owner();
  await signInAgain();
  await tab.edit('User', user, { twoFactorEnabled: false, hasSecondFactor: false });
  await giveCode();
  expect(outcomeOf(await bench.signIn(user))).toBe('code');
  expect(await problems()).toEqual([HELD]);

  const [{ id }] = await tab.problems();
  await signInAgain();
  await tab.retry([id]);
  await tab.syncNow();
  expect(outcomeOf(await bench.signIn(user))).toBe('code');
});

test('its author confirms it after the code, and what built on it follows', async () => {
  const { tab, signInAgain, reconnect, giveCode, problems } = await owner();
  await signInAgain();
  await tab.edit('AuthSettings', 'AuthSettings', { passwordMinLength: 9 });
  await tab.edit('AuthSettings', 'AuthSettings', { lockoutDuration: 20 });
  await reconnect();
  await giveCode();
  const [first] = await tab.problems();
  await tab.retry([first.id]);
  await tab.syncNow();
  // The code that came later does not vouch for the second.
  expect(await problems()).toEqual([HELD]);
  await tab.retry((await tab.problems()).map(({ id }) => id));
  await tab.syncNow();
  const settings = await stored('AuthSettings', 'AuthSettings');
  expect(settings).toMatchObject({ passwordMinLength: 9, lockoutDuration: 20 });
});

test('what was made offline in a session that gave its code goes through', async () => {
  const other = await bench.addUser();
  const { tab, signInAgain, reconnect } = await owner();
  await tab.edit('User', other, { password: 'Plum-Orbit-Canoe-71' });
  await signInAgain();
  await reconnect();
  expect(outcomeOf(await bench.signIn(other, 'Plum-Orbit-Canoe-71'))).toBe('ok');
});

test('every way round is held too, while revocations and ordinary work are not', async () => {
  const role = (name, values) => must(bench.admin.create('Role', { name, ...values }));
  const [guarded, plain] = [await role('Guarded', { twoFactorAuth: true }), await role('Plain')];
  const team = await must(
    bench.admin.create('Team', { name: 'Office', roles: [{ role: 'System Manager' }] }),
  );
  const users = [await bench.addUser({ enabled: false })];
  for (const name of [guarded, guarded, plain])
    users.push(await bench.addUser({ roles: [{ role: name }] }));
  const [disabled, spared, leaving, friend] = users;
  const [promoted, joining, clerk] = [
    await bench.addUser(),
    await bench.addUser(),
    await bench.addUser(),
  ];
  const { tab, signInAgain, reconnect, giveCode, problems } = await owner();
  await signInAgain();

  const share = { shareDocType: 'AuthSettings', shareName: 'AuthSettings', writeAccess: true };
  const rights = { docType: 'User', permLevel: 1, readPerm: true, writePerm: true };
  const held = [
    await tab.edit('User', friend, { password: 'Plum-Orbit-Canoe-71' }),
    await tab.edit('User', disabled, { enabled: true }),
    await tab.edit('User', spared, { roles: [] }),
    await tab.edit('User', promoted, {
      roles: rows({ role: 'Administrator', validFrom: inDays(2) }),
    }),
    await tab.edit('Team', team, { members: rows({ user: joining }) }),
    await tab.edit('Role', plain, { permissions: rows({ ...rights, permLevel: 0 }, rights) }),
    await tab.save({ doctype: 'User', values: { name: 'stranger@example.com' } }),
    await tab.save({ doctype: 'DocShare', values: { ...share, user: clerk } }),
  ];
  await tab.edit('User', leaving, { enabled: false });
  await tab.edit('User', clerk, { roles: rows({ role: 'Sales User' }), phone: '1' });
  await reconnect();
  expect((await stored('User', leaving)).enabled).toBe(false);
  expect((await stored('User', clerk)).roles).toMatchObject([{ role: 'Sales User' }]);
  await giveCode();
  expect(await problems()).toEqual(held.map(() => HELD));
});
