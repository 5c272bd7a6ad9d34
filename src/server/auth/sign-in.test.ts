import { expect, test } from 'vitest';
import { codeOf } from '../../device/fixtures/code-of.ts';
import { createTestDevice } from '../../device/fixtures/test-device.ts';
import { PASSWORD, must, startTestServer } from '../fixtures/test-server.ts';
import { MINUTE, hour } from '../fixtures/times.ts';
import { outcomeOf, setUpBench } from './fixtures/bench.ts';

const bench = setUpBench({ trustProxy: '127.0.0.1' });
const WRONG = 'Wrong-password-1';
const FRESH = 'Lantern-otter-57';
const tried = async (...args) => outcomeOf(await bench.signIn(...args));
const mistakesOf = ({ error }) => error?.details.mistakes.map(({ code }) => code) ?? [];

test('an email address or a username signs in, in any letter case', async () => {
  const user = await bench.addUser({ username: 'Élodie' });
  expect((await bench.signIn(` ${user.toUpperCase()}`)).user).toBe(user);
  expect((await bench.signIn('éLODIE')).user).toBe(user);
});

test('an unknown, a disabled and a passwordless account answer as a wrong password does', async () => {
  await bench.configure({ maxLoginAttempts: 1 });
  const logins = [
    await bench.addUser(),
    await bench.addUser({ enabled: false }),
    await bench.addUser({ password: undefined }),
    'nobody@example.com',
    'nobody',
  ];
  const replies = [];
  for (const login of logins) {
    const [first, second] = [await bench.signIn(login, WRONG), await bench.signIn(login, WRONG)];
    replies.push([first, second.status, second.error.code]);
  }
  expect(replies[0]).toMatchObject([{ error: { code: 'wrong-credentials' } }, 429, 'locked-out']);
  expect(replies).toEqual(logins.map(() => replies[0]));
  expect(JSON.stringify([await bench.rows('audit'), await bench.rows('failures')])).not.toContain(
    'nobody',
  );
});

test('maxLoginAttempts and lockoutDuration set the lockout, which both of a user’s names share', async () => {
  await bench.configure({ maxLoginAttempts: 2, lockoutDuration: 3 });
  const user = await bench.addUser({ username: 'twice' });
  const guesses = await Promise.all([1, 2, 3].map(() => tried(user, WRONG)));
  expect(guesses.toSorted()).toEqual(['locked-out', 'wrong-credentials', 'wrong-credentials']);
  expect(await tried(user)).toBe('locked-out');
  // Saying `locked-out` here would tell that the two names are one person's.
  expect(await tried('twice')).toBe('wrong-credentials');
  bench.server.skew = 3 * MINUTE;
  expect(await tried('twice')).toBe('ok');

  await bench.configure({ maxLoginAttempts: 0 });
  await Promise.all([1, 2, 3].map(() => tried(user, WRONG)));
  expect(await tried(user)).toBe('ok');
});

test('a new password ends the lockout at once, on the device where it began too', async () => {
  await bench.configure({ maxLoginAttempts: 1 });
  const user = await bench.addUser();
  const tab = await createTestDevice(bench.server).signIn(user);
  await tab.signOut();
  expect(await codeOf(tab.signIn(user, WRONG))).toBe('wrong-credentials');
  expect(await codeOf(tab.signIn(user, PASSWORD))).toBe('locked-out');
  await must(bench.admin.update('User', user, { password: FRESH }));
  expect(await codeOf(tab.signIn(user, FRESH))).toBe('ok');
});

test('an account with a look-alike address does not end another’s lockout', async () => {
  await bench.configure({ maxLoginAttempts: 1 });
  const user = await bench.addUser();
  await tried(user, WRONG);
  await bench.addUser({ name: user.replace('u', '\uFF55') });
  expect(await tried(user)).toBe('wrong-credentials');
});

test('maxAttemptsPerAddress throttles one address across accounts and processes', async () => {
  await bench.configure({ maxAttemptsPerAddress: 2 });
  const user = await bench.addUser();
  const twin = await startTestServer({
    data: bench.server.data,
    trustProxy: '127.0.0.1',
    capsSessions: true,
  });
  const request = {
    login: 'b@example.com',
    password: WRONG,
    device: crypto.randomUUID(),
    tickets: [],
  };
  expect(await tried('a@example.com', WRONG, '192.0.2.1')).toBe('wrong-credentials');
  expect(await tried(user, PASSWORD, '192.0.2.1')).toBe('ok');
  const second = await twin.post('sign-in', request, undefined, { 'x-forwarded-for': '192.0.2.1' });
  await twin.stop();
  expect(outcomeOf(second)).toBe('wrong-credentials');
  expect(await tried(user, PASSWORD, '192.0.2.1')).toBe('too-many-requests');
  expect(await tried(user, PASSWORD, '192.0.2.2')).toBe('ok');
  bench.server.skew = 15 * MINUTE;
  expect(await tried(user, PASSWORD, '192.0.2.1')).toBe('ok');
});

test('restrictIp binds the sign-in and every request after it', async () => {
  const user = await bench.addUser({ restrictIp: '198.51.100.7, 192.0.2.0/28, 2001:db8::/32' });
  expect(await tried(user, PASSWORD, '192.0.2.16')).toBe('address-not-allowed');
  expect(await tried(user, WRONG, '192.0.2.16')).toBe('wrong-credentials');
  const { session } = await bench.signIn(user, PASSWORD, '192.0.2.15');
  const from = async (address) =>
    outcomeOf(
      await bench.server.post('session-check', {}, session.token, { 'x-forwarded-for': address }),
    );
  expect([await from('2001:db8::9'), await from('198.51.100.7')]).toEqual(['ok', 'ok']);
  expect(await from('198.51.100.7, 203.0.113.1')).toBe('address-not-allowed');
  expect(await bench.audit(user)).toContainEqual(
    expect.objectContaining({ action: 'sign-in-failed', code: 'address-not-allowed' }),
  );
});

test('sign-in hours are judged in the user’s time zone', async () => {
  const user = await bench.addUser({ loginAfter: hour(8), loginBefore: hour(10) });
  expect(await tried(user)).toBe('outside-hours');
  await must(bench.admin.update('User', user, { timeZone: 'Asia/Tokyo' }));
  expect(await tried(user)).toBe('ok');
});

test.each([
  ['passwordMinLength', 20, 8, FRESH, 'too-short'],
  ['passwordRequireUppercase', true, false, 'lantern-otter-57', 'needs-uppercase'],
  ['passwordRequireNumber', true, false, 'Lantern-otter-fig', 'needs-number'],
  ['passwordRequireSpecial', true, false, 'LanternOtter57', 'needs-special'],
  ['passwordMinScore', 2, 0, 'Password1', 'too-guessable'],
])('%s decides what is accepted', async (setting, strict, lax, password, mistake) => {
  const name = `${setting.toLowerCase()}@example.com`;
  await bench.configure({ [setting]: strict });
  expect(mistakesOf(await bench.admin.create('User', { name, password }))).toEqual([mistake]);
  await bench.configure({ [setting]: lax });
  expect(mistakesOf(await bench.admin.create('User', { name, password }))).toEqual([]);
});

test('a password that must be changed releases no key until it has been', async () => {
  const user = await bench.addUser({ mustChangePassword: true });
  const asked = await bench.signIn(user);
  expect(Object.keys(asked).toSorted()).toEqual([
    'challenge',
    'fullName',
    'status',
    'step',
    'user',
  ]);
  expect(mistakesOf(await bench.answer(asked, { password: PASSWORD }))).toEqual(['same-password']);
  expect(mistakesOf(await bench.answer(asked, { password: 'Password1' }))).toEqual([
    'too-guessable',
  ]);
  expect(outcomeOf(await bench.answer(asked, { password: FRESH }))).toBe('ok');
  expect(outcomeOf(await bench.answer(asked, { password: `${FRESH}!` }))).toBe('step-expired');
  expect([await tried(user), await tried(user, FRESH)]).toEqual(['wrong-credentials', 'ok']);
});

test('a step is void after ten minutes, or once the password has been set again', async () => {
  const user = await bench.addUser({ mustChangePassword: true });
  const asked = await bench.signIn(user);
  bench.server.skew = 10 * MINUTE;
  expect(outcomeOf(await bench.answer(asked, { password: FRESH }))).toBe('step-expired');
  const again = await bench.signIn(user);
  await must(bench.admin.update('User', user, { password: 'Harbour-quince-83' }));
  expect(outcomeOf(await bench.answer(again, { password: FRESH }))).toBe('step-expired');
});
