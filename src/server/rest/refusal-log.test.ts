import { afterAll, beforeAll, expect, test } from 'vitest';
import { everythingKept } from '../fixtures/everything-kept.ts';
import { ADMIN, must, startTestServer } from '../fixtures/test-server.ts';
import { MINUTE } from '../fixtures/times.ts';
import { restClient } from './fixtures/rest-client.ts';

const SELLER = 'seller@example.com';

let server, admin, pair, supplier;
beforeAll(async () => {
  server = await startTestServer();
  admin = await server.signIn(ADMIN);
  await must(admin.update('AuthSettings', 'AuthSettings', { sessionTimeout: 0 }));
  await must(admin.create('User', { name: SELLER, roles: [{ role: 'Sales User' }] }));
  supplier = await must(admin.create('Supplier', { supplierName: 'Mill' }));
  pair = await admin.post('generate-api-key', { user: SELLER });
});
afterAll(() => server.close());

/** The entries that some requests add to the audit trail. */
async function enteredBy(requests) {
  const trail = () =>
    server.service.company.read(({ db }) =>
      db.selectFrom('audit').select('entry').orderBy('seq').execute(),
    );
  const { length } = await trail();
  await requests();
  return (await trail()).slice(length).map(({ entry }) => JSON.parse(entry));
}

test('a key’s refused reads are entered once a minute, and its refused commands each time', async () => {
  const seller = restClient(server, pair);
  const who = { action: 'refusal', user: SELLER, device: `api:${pair.apiKey}` };
  const entries = await enteredBy(async () => {
    await seller.list('Customer');
    await seller.list('Customer', { limit: 0 });
    await seller.get('Nothing/at-all');
    await seller.list('Supplier');
    for (const name of [supplier, 'SUP-NONE']) await seller.get(`Supplier/${name}`);
    await seller.put(`Supplier/${supplier}`, { supplierName: 'Mine' });
    for (const supplierName of ['A', 'B']) await seller.post('Supplier', { supplierName });
    server.skew += MINUTE;
    await seller.get('Supplier/SUP-NONE');
  });
  expect(entries).toMatchObject(
    [
      { subject: 'read', code: 'forbidden', address: '127.0.0.1' },
      { subject: 'read', code: 'not-found', name: supplier },
      { subject: 'update', code: 'not-found', name: supplier },
      { subject: 'create', code: 'forbidden' },
      { subject: 'create', code: 'forbidden' },
      { subject: 'read', code: 'not-found', name: 'SUP-NONE' },
    ].map((entry) => ({ ...who, doctype: 'Supplier', ...entry })),
  );
});

test('refused keys are failed sign-ins, once an hour, and nothing that was sent is kept', async () => {
  const guess = (apiKey) => restClient(server, { apiKey, apiSecret: 'a-guess' }).list('Customer');
  const failed = { action: 'sign-in-failed', method: 'api-key', code: 'api-key-invalid' };
  const flood = () => Promise.all(['made-up-1', 'made-up-2', 'made-up-3'].map(guess));
  const entries = await enteredBy(async () => {
    expect((await flood()).map(({ status }) => status)).toEqual([401, 401, 401]);
    await guess(pair.apiKey);
    server.skew += 59 * MINUTE;
    await flood();
    await guess(pair.apiKey);
    server.skew += MINUTE;
    await flood();
  });
  expect(entries).toMatchObject([
    { ...failed, user: null, address: '127.0.0.1' },
    { ...failed, user: SELLER, device: `api:${pair.apiKey}` },
    { ...failed, user: null },
  ]);
  expect(await everythingKept(server)).not.toMatch(/made-up|a-guess/);
});

test('a visitor adds an entry an hour for each kind of refusal, whatever they send', async () => {
  const visitor = restClient(server);
  expect(await enteredBy(() => visitor.list('Customer'))).toEqual([]);
  await must(admin.update('AuthSettings', 'AuthSettings', { allowSkipAuth: true }));
  const entries = await enteredBy(async () => {
    for (const name of ['x'.repeat(2_000), 'one', 'two']) {
      expect((await visitor.post('Customer', { customerName: name })).status).toBe(403);
      expect((await visitor.get(`Customer/${name}`)).status).toBe(404);
      await visitor.delete(`${name}/${name}`);
      server.skew += MINUTE;
    }
  });
  expect(entries.map(({ user, subject, code, name }) => [user, subject, code, name])).toEqual([
    ['Guest', 'create', 'forbidden', undefined],
    ['Guest', 'read', 'not-found', undefined],
  ]);
  expect(server.faults).toEqual([]);
});
