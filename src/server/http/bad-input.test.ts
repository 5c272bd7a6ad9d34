import { once } from 'node:events';
import { connect } from 'node:net';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { LIMITS } from '../../commands/limits.ts';
import { API_ROOT, ROUTES } from '../../protocol/routes.ts';
import { ADMIN, PASSWORD, startTestServer } from '../fixtures/test-server.ts';

let server;
let admin;

beforeAll(async () => {
  server = await startTestServer();
  admin = await server.signIn(ADMIN);
});
afterAll(async () => {
  await server.close();
  expect(server.faults).toEqual([]);
});

async function send(route, body, more = {}) {
  const headers = { authorization: `Bearer ${admin.session.token}` };
  const url = `${server.url}${API_ROOT}/${route}`;
  const response = await fetch(url, { method: 'POST', headers, body, ...more });
  return { status: response.status, ...(await response.json()).error };
}

test.each([
  ['cut-off JSON', '{"login": "a', 'not valid JSON'],
  ['bytes that are not UTF-8', new Uint8Array([0x22, 0xff, 0x22]), 'utf-8'],
  ['the wrong type', '{"login": 5}', 'login'],
  ['a NUL character', '{"login": "a\\u0000"}', 'login'],
  ['deep nesting', `${'['.repeat(33)}${']'.repeat(33)}`, 'deeper than 32'],
  ['a long password', JSON.stringify({ login: 'a', password: 'x'.repeat(1025) }), 'password'],
])('%s is refused with its cause', async (_, body, cause) => {
  expect(await send('sign-in', body)).toMatchObject({
    status: 400,
    code: 'malformed-request',
    message: expect.stringContaining(cause),
  });
});

test('a syntax error does not echo the text around it', async () => {
  const { message } = await send('sign-in', '{"password": Hunter2}');
  expect(message).not.toContain('Hunter2');
});

test('every route refuses a body that is no object', async () => {
  for (const route of Object.keys(ROUTES)) {
    expect({ route, ...(await send(route, '[]')) }).toMatchObject({ route, status: 400 });
  }
});

test('an oversized body is refused, whether or not it declares its length', async () => {
  const body = new Uint8Array(LIMITS.requestBytes + 1).fill(0x20);
  const refusal = { status: 413, code: 'request-too-large' };
  expect(await send('push', body)).toMatchObject(refusal);
  expect(await send('push', new Blob([body]).stream(), { duplex: 'half' })).toMatchObject(refusal);
  expect(await (await fetch(`${server.url}/api/health`)).json()).toEqual({ status: 'ok' });
});

test('an unknown route, a missing token and a foreign ticket each have their code', async () => {
  expect(await send('nonesuch', '{}')).toMatchObject({ status: 404, code: 'unknown-route' });
  expect(await send('pull', '{}', { headers: {} })).toMatchObject({
    status: 401,
    code: 'session-ended',
  });
  const push = JSON.stringify({ ticket: 'a.b.c.d.e', previous: 0, envelopes: [] });
  expect(await send('push', push)).toMatchObject({ status: 401, code: 'unknown-enrolment' });
});

test('an envelope that does not prove itself uses up no place in the queue', async () => {
  const envelopes = [{ id: crypto.randomUUID(), seq: 1, sealed: admin.enrolment.ticket }];
  const reply = await server.post('push', {
    ticket: admin.enrolment.ticket,
    previous: 0,
    envelopes,
  });
  expect(reply).toMatchObject({ received: 0, damaged: 1 });
});

test('replies carry a strict policy, and the API is never cached', async () => {
  const { headers } = await fetch(`${server.url}/api/health`);
  expect(headers.get('content-security-policy')).toMatch(/^default-src 'none'/);
  expect(headers.get('content-security-policy')).not.toMatch(/'unsafe-(inline|eval)'|\*|https?:/);
  expect(headers.get('cache-control')).toBe('no-store');
});

test('the setup link works once, only with its token, and keeps working after a mistake', async () => {
  const fresh = await startTestServer({ setUp: false });
  const names = { firstName: 'Ada', lastName: '', companyName: '' };
  const request = {
    token: fresh.service.setupToken,
    email: 'Owner@Example.com',
    password: PASSWORD,
    ...names,
  };
  const codeOf = async (changes) =>
    (await fresh.post('setup', { ...request, ...changes })).error?.code;

  await expect(fresh.signIn('owner@example.com')).rejects.toThrow('no company yet');
  expect(await codeOf({ token: 'guess' })).toBe('setup-link-invalid');
  expect(await codeOf({ email: 'owner' })).toBe('invalid');
  expect(await codeOf({ password: 'weak' })).toBe('invalid');
  const rivals = await Promise.all([codeOf({}), codeOf({})]);
  expect(rivals.toSorted()).toEqual(['setup-link-invalid', undefined]);
  expect(await codeOf({ email: 'second@example.com' })).toBe('setup-link-invalid');
  expect((await fresh.stored('User', 'owner@example.com')).roles).toMatchObject([
    { role: 'Administrator' },
  ]);
  await fresh.close();
});

test('a request that is cut off is no fault of the server’s, and does not hold up its stop', async () => {
  const fresh = await startTestServer();
  const { session } = await fresh.signIn(ADMIN);
  for (const route of ['push', 'pull']) {
    const socket = connect(fresh.port, '127.0.0.1');
    const headers = [
      `Authorization: Bearer ${session.token}`,
      'Content-Length: 99',
      'Expect: 100-continue',
    ];
    socket.write(
      [`POST ${API_ROOT}/${route} HTTP/1.1`, 'Host: localhost', ...headers, '', '{'].join('\r\n'),
    );
    await once(socket, 'data');
    socket.destroy();
  }
  await fresh.close();
  expect(fresh.faults).toEqual([]);
});
