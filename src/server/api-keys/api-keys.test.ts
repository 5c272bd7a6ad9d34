import { afterAll, beforeAll, expect, test } from 'vitest';
import { everythingKept } from '../fixtures/everything-kept.ts';
import { ADMIN, PASSWORD, must, startTestServer } from '../fixtures/test-server.ts';
import { hour } from '../fixtures/times.ts';
import { takeMail } from '../mail/fixtures/mailbox.ts';
import { restClient } from '../rest/fixtures/rest-client.ts';

let server, admin;
beforeAll(async () => {
  server = await startTestServer();
  admin = await server.signIn(ADMIN);
});
afterAll(() => server.close());

const addUser = (name, roles, more) =>
  must(admin.create('User', { name, roles: roles.map((role) => ({ role })), ...more }));
const generate = (user, by = admin) => by.post('generate-api-key', { user });
const answer = async (pair) =>
  (await restClient(server, pair).list('Customer')).error?.code ?? 'ok';

test('an API key is shown once, stored hashed, and revoked alone or with the rest', async () => {
  const user = await addUser('ann@example.com', ['Sales User']);
  const [first, second] = [await generate(user), await generate(user)];
  expect(await answer(first)).toBe('ok');
  expect(await answer({ ...first, apiSecret: second.apiSecret })).toBe('api-key-invalid');
  const { apiKeys } = await admin.post('credentials', { user });
  expect(apiKeys.map(({ lastUsedAt }) => lastUsedAt !== null)).toEqual([true, false]);
  const kept = JSON.stringify(apiKeys) + (await everythingKept(server));
  expect(kept).toContain(first.apiKey);
  expect(kept).not.toContain(first.apiSecret);

  await admin.post('revoke-api-keys', { user, apiKey: first.apiKey });
  expect([await answer(first), await answer(second)]).toEqual(['api-key-invalid', 'ok']);
  await admin.post('revoke-api-keys', { user });
  expect(await answer(second)).toBe('api-key-invalid');
});

test('an API key follows its user’s rights and name, and ends when they are disabled', async () => {
  const pair = await generate(await addUser('bo@example.com', []));
  expect(await answer(pair)).toBe('forbidden');
  await must(admin.update('User', 'bo@example.com', { roles: [{ role: 'Sales User' }] }));
  const user = await must(
    admin.act('rename', 'User', 'bo@example.com', { newName: 'b@example.com' }),
  );
  expect(await answer(pair)).toBe('ok');
  for (const enabled of [false, true]) await must(admin.update('User', user, { enabled }));
  expect(await answer(pair)).toBe('api-key-invalid');
});

test('an API key works only from its user’s addresses and within their hours', async () => {
  const user = await addUser('cy@example.com', ['Sales User']);
  const pair = await generate(user);
  for (const [limits, code] of [
    [{ restrictIp: '192.0.2.0/24' }, 'address-not-allowed'],
    [{ restrictIp: '127.0.0.0/8', loginAfter: hour(1), loginBefore: hour(2) }, 'outside-hours'],
    [{ loginAfter: hour(-1) }, 'ok'],
  ]) {
    await must(admin.update('User', user, limits));
    expect(await answer(pair)).toBe(code);
  }
});

test('its user is told of a new key, which ends when someone else sets their password', async () => {
  const user = await addUser('di@example.com', ['Sales User']);
  await takeMail(server);
  const pair = await generate(user);
  const [notice] = await takeMail(server);
  expect(notice).toMatchObject({ to: user, subject: expect.stringContaining('API key') });
  expect(notice.text).not.toContain(pair.apiSecret);
  await must(admin.update('User', user, { password: PASSWORD }));
  expect(await answer(pair)).toBe('api-key-invalid');
});

test('allowApiKeys stops new keys and those that exist', async () => {
  const pair = await generate(ADMIN);
  await must(admin.update('AuthSettings', 'AuthSettings', { allowApiKeys: false }));
  expect(await answer(pair)).toBe('api-keys-not-allowed');
  expect((await generate(ADMIN)).error.code).toBe('api-keys-not-allowed');
  await must(admin.update('AuthSettings', 'AuthSettings', { allowApiKeys: true }));
  expect(await answer(pair)).toBe('ok');
});

test('a key for someone else needs the right to set their password', async () => {
  const row = { docType: 'User', readPerm: true, writePerm: true };
  const permissions = [row, { ...row, permLevel: 1 }];
  await must(admin.create('Role', { name: 'Personnel', permissions }));
  const signedIn = async (name, roles) =>
    server.signIn(await addUser(name, roles, { password: PASSWORD }));
  const seller = await signedIn('seller@example.com', ['Sales User']);
  const personnel = await signedIn('hr@example.com', ['Personnel']);
  const manager = await signedIn('it@example.com', ['System Manager']);
  const plain = await addUser('plain@example.com', []);

  for (const route of ['generate-api-key', 'revoke-api-keys', 'credentials', 'invite']) {
    const refusal = async (by, user) => (await by.post(route, { user })).error?.code;
    expect(await refusal(seller, seller.user)).toBeUndefined();
    expect(await refusal(seller, plain)).toBe('field-forbidden');
    expect(await refusal(personnel, plain)).toBeUndefined();
    expect(await refusal(personnel, seller.user)).toBe('credentials-out-of-reach');
    expect(await refusal(manager, seller.user)).toBeUndefined();
    expect(await refusal(manager, ADMIN)).toBe('administrator-account');
  }
});

test('a key made for someone else works only while its maker could make it again', async () => {
  const manager = await addUser('keeper@example.com', ['System Manager'], { password: PASSWORD });
  const user = await addUser('rising@example.com', ['Sales User']);
  const pair = await generate(user, await server.signIn(manager));
  const newName = 'warden@example.com';
  await must(admin.act('rename', 'User', manager, { newName }));
  expect(await answer(pair)).toBe('ok');

  await must(admin.update('User', user, { roles: [{ role: 'Administrator' }] }));
  expect(await answer(pair)).toBe('api-key-invalid');
  await must(admin.update('User', user, { roles: [{ role: 'Sales User' }] }));
  await must(admin.update('User', newName, { enabled: false }));
  expect(await answer(pair)).toBe('api-key-invalid');
});
