import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { everythingKept } from '../fixtures/everything-kept.ts';
import { ADMIN, PASSWORD, must, startTestServer } from '../fixtures/test-server.ts';
import { restClient } from '../rest/fixtures/rest-client.ts';
import { CLIENT_SECRET, startProvider } from './fixtures/test-provider.ts';
import { issuerOf } from './provider.ts';

const ANN = 'ann@example.com';

let server, admin, api, provider;
beforeAll(async () => {
  [server, provider] = await Promise.all([startTestServer(), startProvider()]);
  admin = await server.signIn(ADMIN);
  api = restClient(server, await admin.post('generate-api-key', { user: ADMIN }));
  await must(admin.create('User', { name: ANN }));
  await api.post('SignInProvider', { name: 'Staff', ...provider.openId });
  await api.post('SignInProvider', { name: 'Plain', ...provider.oauth });
});
beforeEach(() => {
  provider.claims = { sub: 'ann-1', email: 'Ann@Example.com', email_verified: true };
});
afterAll(() => Promise.all([server.close(), provider.close()]));

/** Goes to the provider as a browser would, and comes back with its answer. */
async function visit(name = 'Staff') {
  const { token, url } = await server.post('provider-start', { provider: name });
  const answer = await fetch(url, { redirect: 'manual' });
  return { token, url: new URL(url), query: new URL(answer.headers.get('location')).search };
}
const comeBack = (flow) => server.post('provider-return', flow);
const enter = ({ token }) =>
  server.post('provider-sign-in', { token, device: crypto.randomUUID(), tickets: [] });
async function outcome(name) {
  const { user, error } = await comeBack(await visit(name));
  return user ?? error.code;
}

describe('OpenID Connect', () => {
  test('signs a user in with PKCE, state and nonce, and each token works once', async () => {
    const flow = await visit();
    expect(Object.fromEntries(flow.url.searchParams)).toMatchObject({
      code_challenge_method: 'S256',
      redirect_uri: `${server.service.company.origin}/provider`,
      state: expect.any(String),
      nonce: expect.any(String),
    });
    let sent;
    provider.service.once('beforeResponse', (_reply, request) => (sent = request));
    const vouched = await comeBack(flow);
    expect(sent.body.code_verifier).toHaveLength(43);
    expect(decodeURIComponent(atob(sent.headers.authorization.slice(6)))).toContain(CLIENT_SECRET);
    expect((await comeBack(flow)).error.code).toBe('provider-flow-lapsed');
    expect(await enter(vouched)).toMatchObject({ user: ANN, vaultKey: expect.any(String) });
    expect((await enter(vouched)).error.code).toBe('provider-flow-lapsed');
  });

  test('a flow that the provider never answered, or that has run out, admits nobody', async () => {
    expect((await enter(await visit())).error.code).toBe('provider-flow-lapsed');
    const vouched = await comeBack(await visit());
    server.skew += 10 * 60_000;
    expect((await enter(vouched)).error.code).toBe('provider-flow-lapsed');
  });

  test('a provider’s word does not get past a second factor or the allowed addresses', async () => {
    const user = await must(
      admin.create('User', { name: 'two@example.com', twoFactorEnabled: true }),
    );
    Object.assign(provider.claims, { sub: 'two', email: user });
    expect((await enter(await comeBack(await visit()))).step.kind).toBe('set-up-totp');
    await must(admin.update('User', user, { restrictIp: '192.0.2.1' }));
    expect((await enter(await comeBack(await visit()))).error.code).toBe('address-not-allowed');
  });

  test('an answer to another tab’s request is refused', async () => {
    const [mine, theirs] = [await visit(), await visit()];
    expect((await comeBack({ ...mine, query: theirs.query })).error.code).toBe('provider-failed');
  });

  test.each([
    [{ email_verified: false }, 'provider-email-unverified'],
    [{ email_verified: undefined }, 'provider-email-unverified'],
    [{ email: 'stranger@example.com' }, 'provider-no-account'],
    [{ nonce: 'another' }, 'provider-failed'],
    [{ aud: 'another' }, 'provider-failed'],
    [{ iss: 'another' }, 'provider-failed'],
    [{ exp: 1 }, 'provider-failed'],
  ])('an ID token with %o is refused', async (claims, code) => {
    Object.assign(provider.claims, claims);
    expect(await outcome()).toBe(code);
  });

  test('an ID token with a wrong signature is refused', async () => {
    provider.service.once('beforeResponse', ({ body }) => {
      body.id_token = body.id_token.replace(/[^.]+$/, body.access_token.split('.')[2]);
    });
    expect(await outcome()).toBe('provider-failed');
  });

  test('whoever is later given the same address does not get the account', async () => {
    expect(await outcome()).toBe(ANN);
    provider.claims.sub = 'ann-2';
    expect(await outcome()).toBe('provider-no-account');
  });

  test('a stranger gets an account only while registration is open', async () => {
    const values = { allowPublicRegistration: true, defaultRole: 'Sales User' };
    await must(admin.update('AuthSettings', 'AuthSettings', values));
    Object.assign(provider.claims, { sub: 'new', email: 'new@example.com', given_name: 'Nia' });
    const user = await server.stored('User', await outcome());
    expect(user).toMatchObject({ firstName: 'Nia', roles: [{ role: 'Sales User' }] });
  });

  test('Google and Microsoft need no issuer typed', () => {
    expect(issuerOf({ kind: 'Google', issuer: provider.url })).toBe('https://accounts.google.com');
    expect(issuerOf({ kind: 'Microsoft', tenant: 'a/b' })).toMatch(/online\.com\/a%2Fb\/v2\.0$/);
  });
});

describe('plain OAuth 2', () => {
  const change = (values) => api.put('SignInProvider/Plain', values);

  test('an address with no word on it counts only under trustEmails', async () => {
    provider.claims = { id: 7, email: ANN };
    expect(await outcome('Plain')).toBe('provider-email-unverified');
    await change({ trustEmails: true, scope: 'email' });
    expect(await outcome('Plain')).toBe(ANN);
    expect((await visit('Plain')).url.searchParams.get('scope')).toBe('email');
    provider.claims.email_verified = false;
    expect(await outcome('Plain')).toBe('provider-email-unverified');
  });

  test.each([true, false])('an emails endpoint decides by verified: %s', async (verified) => {
    await change({ emailsEndpoint: `${provider.url}/userinfo?emails` });
    provider.claims = { id: 7, email: ADMIN };
    const list = (reply, { url }) =>
      url.endsWith('emails') && (reply.body = [{ email: ANN, primary: true, verified }]);
    provider.service.on('beforeUserinfo', list);
    expect(await outcome('Plain')).toBe(verified ? ANN : 'provider-email-unverified');
    provider.service.off('beforeUserinfo', list);
  });
});

describe('setting a provider up', () => {
  test('one that is not enabled is neither offered nor finished with', async () => {
    const vouched = await comeBack(await visit());
    await api.put('SignInProvider/Staff', { enabled: false });
    expect((await server.post('ways-in', {})).providers).toEqual(['Plain']);
    expect((await server.post('provider-start', { provider: 'Staff' })).status).toBe(404);
    expect((await enter(vouched)).error.code).toBe('wrong-credentials');
  });

  test('its secret is write-only, and is asked for again before it goes elsewhere', async () => {
    const mistakes = async (values) =>
      (await api.put('SignInProvider/Staff', values)).error.details.mistakes;
    expect(await mistakes({ issuer: `${provider.url}/other` })).toEqual([
      { field: 'clientSecret', code: 'required' },
    ]);
    expect(await mistakes({ emailsEndpoint: 'http://id.example.com' })).toEqual([
      { field: 'emailsEndpoint', code: 'not-https' },
    ]);
    expect(JSON.stringify(await api.get('SignInProvider/Staff'))).not.toContain(CLIENT_SECRET);
    expect(await everythingKept(server, { except: ['secrets'] })).not.toMatch(/MARKER|eyJ/);
  });

  test('only an Administrator changes a provider, whatever a role allows', async () => {
    const row = { docType: 'SignInProvider', readPerm: true, writePerm: true, deletePerm: true };
    await must(admin.create('Role', { name: 'Gatekeeper', permissions: [row] }));
    const roles = [{ role: 'Gatekeeper' }, { role: 'System Manager' }];
    await must(admin.create('User', { name: 'sam@example.com', roles, password: PASSWORD }));
    const sam = await server.signIn('sam@example.com');
    for (const refused of [
      sam.update('SignInProvider', 'Plain', { trustEmails: false }),
      sam.act('rename', 'SignInProvider', 'Plain', { newName: 'Other' }),
      sam.act('delete', 'SignInProvider', 'Plain'),
    ]) {
      expect((await refused).error.code).toBe('administrator-setting');
    }
  });
});
