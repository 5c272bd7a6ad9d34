import { request } from 'node:http';
import { TOTP } from 'otpauth';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { everythingKept } from '../fixtures/everything-kept.ts';
import { ADMIN, PASSWORD, must, startTestServer } from '../fixtures/test-server.ts';
import { MINUTE } from '../fixtures/times.ts';
import { takeMail } from '../mail/fixtures/mailbox.ts';

const CHOSEN = 'Marker-Plum-Orbit-71';

let server, admin;
const configure = (values) => must(admin.update('AuthSettings', 'AuthSettings', values));
beforeAll(async () => {
  server = await startTestServer({ origin: 'https://books.example.com' });
  admin = await server.signIn(ADMIN);
  await configure({ sessionTimeout: 0 });
});
beforeEach(() => takeMail(server));
afterAll(() => server.close());

const addUser = (name, values) =>
  must(admin.create('User', { name, sendWelcomeEmail: false, ...values }));
const mailed = async () => (await takeMail(server))[0];
const reset = (token, password = CHOSEN) => server.post('reset-password', { token, password });
async function resetLink(email) {
  await server.post('request-reset', { email });
  return (await mailed()).token;
}

test('a user made without a password is invited, and a new invitation ends the last', async () => {
  const user = await addUser('new@example.com', { sendWelcomeEmail: true });
  const first = await mailed();
  expect(first.subject).toBe('You are invited to Test Company');
  await admin.post('invite', { user });
  const { token } = await mailed();
  expect((await reset(first.token)).error.code).toBe('link-invalid');
  expect(await server.post('open-link', { token })).toMatchObject({ user, purpose: 'invitation' });
  expect(await reset(token)).toMatchObject({ user });
  expect((await server.signIn(user, CHOSEN)).user).toBe(user);
});

describe('a reset link', () => {
  test('works once, obeys the password policy, ends sessions, and is never stored', async () => {
    const user = await addUser('ann@example.com', { password: PASSWORD });
    const before = await server.signIn(user);
    const token = await resetLink(' Ann@Example.com ');
    expect(await everythingKept(server)).not.toContain(token);
    expect((await reset(token, 'short')).error.code).toBe('invalid');

    const replies = await Promise.all([reset(token), reset(token)]);
    expect(replies.filter((reply) => reply.error).map(({ error }) => error.code)).toEqual([
      'link-invalid',
    ]);
    expect(replies).toContainEqual({ status: 200, user });
    expect((await before.post('credentials', { user })).error.code).toBe('session-ended');
    await expect(server.signIn(user, PASSWORD)).rejects.toThrow('wrong');
    expect(await everythingKept(server)).not.toContain(CHOSEN);
  });

  test.each([
    ['30 minutes', () => (server.skew += 30 * MINUTE)],
    ['another password', (user) => must(admin.update('User', user, { password: PASSWORD }))],
    ['a new address', (user) => must(admin.act('rename', 'User', user, { newName: `x${user}` }))],
    [
      'being disabled for a while',
      async (user) => {
        for (const enabled of [false, true]) await must(admin.update('User', user, { enabled }));
      },
    ],
  ])('does not outlive %s', async (name, change) => {
    const user = await addUser(`${name.replaceAll(' ', '.')}@example.com`);
    const token = await resetLink(user);
    await change(user);
    expect((await reset(token)).error.code).toBe('link-invalid');
  });

  test('does not get past a second factor', async () => {
    const user = await addUser('two@example.com', { password: PASSWORD, twoFactorEnabled: true });
    const signIn = (password) =>
      server.post('sign-in', { login: user, password, device: crypto.randomUUID(), tickets: [] });
    const { challenge, step } = await signIn(PASSWORD);
    const code = new TOTP({ secret: step.secret }).generate({
      timestamp: Date.now() + server.skew,
    });
    expect((await server.post('step', { challenge, code })).user).toBe(user);
    expect(await reset(await resetLink(user))).toEqual({ status: 200, user });
    expect((await signIn(CHOSEN)).step).toEqual({ kind: 'code', method: 'TOTP' });
  });

  test('is asked for with the same reply and the same writes, account or none', async () => {
    const off = await addUser('off@example.com', { enabled: false });
    const emails = [await addUser('on@example.com'), off, 'nobody@example.com'];
    for (const email of emails) {
      expect(await server.post('request-reset', { email })).toEqual({ status: 200, done: true });
    }
    const queued = await server.service.company.read(({ db }) =>
      db.selectFrom('mail').select('content').where('recipient', 'in', emails).execute(),
    );
    expect(queued).toEqual(emails.map(() => ({ content: '{"kind":"reset"}' })));
    expect(await takeMail(server)).toMatchObject([{ to: 'on@example.com' }]);
  });

  test('goes to one inbox three times an hour at most', async () => {
    const email = await addUser('busy@example.com');
    for (let count = 0; count < 5; count++) await server.post('request-reset', { email });
    expect(await takeMail(server)).toHaveLength(3);
  });

  test('leads to the configured origin, whatever Host was asked', async () => {
    const email = await addUser('host@example.com');
    const options = { method: 'POST', headers: { host: 'other.example.org' } };
    await new Promise((resolve) =>
      request(`${server.url}/api/v1/request-reset`, options, resolve).end(
        JSON.stringify({ email }),
      ),
    );
    expect((await mailed()).link).toMatch(/^https:\/\/books\.example\.com\/set-password#/);
  });

  test('needs allowPasswordReset, when asked for and when used', async () => {
    const email = await addUser('late@example.com');
    const token = await resetLink(email);
    await configure({ allowPasswordReset: false });
    expect((await server.post('ways-in', {})).passwordReset).toBe(false);
    expect((await server.post('request-reset', { email })).error.code).toBe('reset-not-allowed');
    expect((await reset(token)).error.code).toBe('reset-not-allowed');
    await admin.post('invite', { user: email });
    expect(await reset((await mailed()).token)).toMatchObject({ user: email });
  });
});

describe('registration', () => {
  const register = (email, more) =>
    server.post('register', { email, password: CHOSEN, firstName: 'Zed', ...more });
  const verify = (token, password = CHOSEN) => server.post('verify-email', { token, password });
  const rolesOf = async (user) => (await server.stored('User', user)).roles.map(({ role }) => role);

  test('needs allowPublicRegistration, when asked for and when confirmed', async () => {
    expect((await register('early@example.com')).error.code).toBe('registration-closed');
    await configure({ allowPublicRegistration: true });
    await register('early@example.com');
    await configure({ allowPublicRegistration: false });
    expect((await verify((await mailed()).token)).error.code).toBe('registration-closed');
  });

  test('makes no account until the link and the password confirm it', async () => {
    await configure({ allowPublicRegistration: true, defaultRole: 'Sales User' });
    const user = 'zed@example.com';
    expect((await register(user, { password: 'short' })).error.code).toBe('invalid');
    const reply = await register(user, { language: 'French', roles: [{ role: 'Administrator' }] });
    expect(reply.needsVerification).toBe(true);
    const { token, subject, text } = await mailed();
    expect(subject).toBe('Confirmez votre adresse pour Test Company');
    expect(text).not.toContain('Zed');
    expect(await server.stored('User', user)).toBeUndefined();

    expect((await reset(token)).error.code).toBe('link-invalid');
    expect((await verify(token, PASSWORD)).error.code).toBe('registration-password');
    expect(await verify(token)).toMatchObject({ user });
    expect((await verify(token)).error.code).toBe('link-invalid');
    expect(await rolesOf(user)).toEqual(['Sales User']);
    expect((await server.signIn(user, CHOSEN)).fullName).toBe('Zed');
  });

  test.each([true, false])(
    'with requireEmailVerification %s, a taken address gets the same reply and stays as it was',
    async (requireEmailVerification) => {
      await configure({ allowPublicRegistration: true, requireEmailVerification });
      const fresh = `${requireEmailVerification}@example.com`;
      const reply = await register(ADMIN);
      expect(await mailed()).toMatchObject({ to: ADMIN, token: undefined });
      expect(await register(fresh)).toEqual(reply);
      expect(!(await server.stored('User', fresh))).toBe(requireEmailVerification);
      await expect(server.signIn(ADMIN, CHOSEN)).rejects.toThrow('wrong');
    },
  );

  test('withholds a default role that has become privileged', async () => {
    const defaultRole = await must(admin.create('Role', { name: 'Newcomer' }));
    await configure({
      allowPublicRegistration: true,
      requireEmailVerification: false,
      defaultRole,
    });
    // The guards refuse this edit, but an import or an older version need not have.
    await server.service.company.write((transaction) =>
      transaction.annotate({ doctype: 'Role', name: defaultRole }, { administrate: true }),
    );
    await register('keen@example.com');
    expect(await rolesOf('keen@example.com')).toEqual([]);
  });
});
