import { expect, test } from 'vitest';
import { codeOf } from '../../device/fixtures/code-of.ts';
import { createTestDevice } from '../../device/fixtures/test-device.ts';
import { PASSWORD, must } from '../fixtures/test-server.ts';
import { DAY, MINUTE } from '../fixtures/times.ts';
import { takeMail } from '../mail/fixtures/mailbox.ts';
import { outcomeOf, setUpBench } from './fixtures/bench.ts';

const bench = setUpBench();
const given = async (asked, code) => outcomeOf(await bench.answer(asked, { code }));

/** A user who must have an app, signed in on a device and with one set up. */
async function withApp() {
  const user = await bench.addUser({ twoFactorEnabled: true });
  const device = createTestDevice(bench.server);
  const tab = await device.openTab();
  const step = await tab.signIn(user, PASSWORD);
  expect(tab.state).toMatchObject({ phase: 'challenged', step: { kind: 'set-up-totp' } });
  await tab.answerStep({ code: bench.codeFor(step.secret) });
  await tab.syncNow();
  return { user, device, tab, ...step };
}

test('the settings, a role or the user require one, and it is set up at sign-in', async () => {
  const user = await bench.addUser();
  const asked = async () => outcomeOf(await bench.signIn(user));
  expect(await asked()).toBe('ok');
  await bench.configure({ requireTwoFactor: true });
  expect(await asked()).toBe('set-up-totp');
  await bench.configure({ requireTwoFactor: false });

  const role = await must(bench.admin.create('Role', { name: 'Guarded' }));
  await must(bench.admin.update('User', user, { roles: [{ role }] }));
  expect(await asked()).toBe('ok');
  await must(bench.admin.update('Role', role, { twoFactorAuth: true }));
  expect(await asked()).toBe('set-up-totp');
  await must(bench.admin.update('User', user, { roles: [], twoFactorEnabled: true }));
  const setUp = await bench.signIn(user);
  expect(await given(setUp, setUp.step.recoveryCodes[0])).toBe('wrong-code');
  expect(await given(setUp, bench.codeFor(setUp.step.secret))).toBe('ok');
  expect(await asked()).toBe('code');
});

test('a set-up that was begun earlier cannot replace a factor made since', async () => {
  const user = await bench.addUser({ twoFactorEnabled: true });
  const [earlier, own] = [await bench.signIn(user), await bench.signIn(user)];
  expect(await given(own, bench.codeFor(own.step.secret))).toBe('ok');
  expect(await given(earlier, bench.codeFor(earlier.step.secret))).toBe('step-expired');
  expect(await given(await bench.signIn(user), bench.codeFor(own.step.secret, 1))).toBe('ok');
});

test('a code from the app, and a recovery code, each work once', async () => {
  const { user, secret, recoveryCodes } = await withApp();
  const code = bench.codeFor(secret, 1);
  const [first, second, third] = await Promise.all([1, 2, 3].map(() => bench.signIn(user)));
  expect(await given(first, bench.codeFor(secret, 5))).toBe('wrong-code');
  expect(await given(first, `${code.slice(0, 3)} ${code.slice(3)}`)).toBe('ok');
  expect(await given(second, code)).toBe('wrong-code');
  const copied = recoveryCodes[3].toLowerCase().replaceAll('o', '0').replaceAll('i', '1');
  expect(await given(second, copied)).toBe('ok');
  expect(await given(third, recoveryCodes[3])).toBe('wrong-code');
});

test('wrong codes lock out, and the right password buys no more guesses', async () => {
  await bench.configure({ maxLoginAttempts: 2 });
  const { user, secret } = await withApp();
  for (const code of ['', 'guess'])
    expect(await given(await bench.signIn(user), code)).toBe('wrong-code');
  expect(await given(await bench.signIn(user), bench.codeFor(secret, 1))).toBe('codes-locked-out');
  bench.server.skew = 15 * MINUTE;
  expect(await given(await bench.signIn(user), bench.codeFor(secret))).toBe('ok');
});

test('twoFactorMethod Email mails a code, good for its own sign-in alone', async () => {
  await bench.configure({ twoFactorMethod: 'Email' });
  const user = await bench.addUser({ twoFactorEnabled: true, mustChangePassword: true });
  const asked = await bench.signIn(user);
  const [mail] = await takeMail(bench.server);
  expect([asked.step, mail.to]).toEqual([{ kind: 'code', method: 'Email' }, user]);
  expect(await given(await bench.signIn(user), mail.code)).toBe('wrong-code');
  expect(outcomeOf(await bench.answer(asked, { password: 'Lantern-otter-57' }))).toBe('wrong-code');
  const next = await bench.answer(asked, { code: mail.code });
  expect(outcomeOf(await bench.answer(next, { password: 'Lantern-otter-57' }))).toBe('ok');
});

test('enableTwoFactor lets users turn one on and off, with their password', async () => {
  const user = await bench.addUser();
  const tab = await createTestDevice(bench.server).signIn(user);
  expect(await codeOf(tab.setUpSecondFactor(PASSWORD))).toBe('second-factor-not-allowed');
  await bench.configure({ enableTwoFactor: true, maxSessionsPerUser: 9 });
  expect(await codeOf(tab.setUpSecondFactor('Wrong-password-1'))).toBe('wrong-password');
  const further = await tab.setUpSecondFactor(PASSWORD);
  await tab.giveCode(further, bench.codeFor(further.step.secret));
  expect(outcomeOf(await bench.signIn(user))).toBe('code');

  await bench.configure({ requireTwoFactor: true });
  expect(await codeOf(tab.removeSecondFactor(PASSWORD))).toBe('second-factor-compulsory');
  await bench.configure({ requireTwoFactor: false });
  await tab.removeSecondFactor(PASSWORD);
  expect(outcomeOf(await bench.signIn(user))).toBe('ok');
});

test('an administrator clears a lost one, and cannot tick it back', async () => {
  const { user } = await withApp();
  await must(bench.admin.update('User', user, { hasSecondFactor: false }));
  expect(outcomeOf(await bench.signIn(user))).toBe('set-up-totp');
  const { error } = await bench.admin.update('User', user, { hasSecondFactor: true });
  expect(error.details.mistakes).toEqual([{ field: 'hasSecondFactor', code: 'only-cleared' }]);
});

test('after an offline sign-in, uploads go on and pulls wait for the code', async () => {
  const { user, device, tab, secret } = await withApp();
  device.isOnline = false;
  await tab.signOut();
  await tab.signIn(user, PASSWORD);
  await tab.edit('User', user, { bio: 'Written offline' });
  await must(bench.admin.update('User', user, { location: 'Douala' }));
  const location = async () => (await tab.open({ doctype: 'User', name: user })).doc.location;

  device.isOnline = true;
  await tab.syncNow();
  expect(tab.status.error.code).toBe('second-factor-required');
  expect((await bench.server.stored('User', user)).bio).toBe('Written offline');
  expect(await location()).toBeUndefined();

  await tab.giveCode(await tab.askSecondFactor(), bench.codeFor(secret, 1));
  await tab.syncNow();
  expect(await location()).toBe('Douala');
  await tab.lock();
  await tab.unlock(PASSWORD);
  await tab.syncNow();
  expect(tab.status.error).toBeUndefined();
});

test('past the offline allowance, the code comes before the vault opens', async () => {
  const { device, tab, secret } = await withApp();
  await tab.lock();
  device.skew += 8 * DAY;
  expect(await tab.unlock(PASSWORD)).toEqual({ kind: 'code', method: 'TOTP' });
  expect(await codeOf(tab.doctypes())).toBe('locked');
  await tab.answerStep({ code: bench.codeFor(secret, 1) });
  expect(tab.state.phase).toBe('unlocked');
});

test('no secret is in a document, a pull, the log or the audit trail', async () => {
  const { user, device, tab, secret, recoveryCodes } = await withApp();
  const [chosen, mistyped] = ['Marker-chosen-4471', 'Marker-mistyped-9038'];
  await tab.changePassword(PASSWORD, chosen);
  await bench.signIn(mistyped, mistyped);
  const { session, vaultKey, enrolment } = await bench.answer(await bench.signIn(user, chosen), {
    code: recoveryCodes[0],
  });
  await tab.syncNow();
  const pulls = device.wire.filter(({ path }) => /pull|reconcile/.test(path));
  const adminPull = createTestDevice(bench.server);
  await adminPull.signIn(bench.admin.user);
  const tables = await Promise.all(['documents', 'changes', 'audit', 'outcomes'].map(bench.rows));
  const everything = JSON.stringify([
    tables,
    pulls,
    adminPull.wire.map(({ reply }) => reply),
    bench.server.faults,
  ]).toLowerCase();

  expect(everything).toContain('recovery-code-used');
  const codes = recoveryCodes.flatMap((code) => [code, code.replaceAll('-', '')]);
  const markers = [
    chosen,
    mistyped,
    '$argon2',
    secret,
    session.token,
    vaultKey,
    enrolment.key,
    ...codes,
  ];
  expect(markers.filter((marker) => everything.includes(marker.toLowerCase()))).toEqual([]);
  const kept = JSON.stringify(
    await Promise.all(['secrets', 'sessions', 'challenges', 'failures'].map(bench.rows)),
  );
  expect(
    [chosen, mistyped, session.token, ...codes].filter((marker) => kept.includes(marker)),
  ).toEqual([]);
});
