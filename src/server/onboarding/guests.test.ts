import { beforeAll, expect, test } from 'vitest';
import { codeOf } from '../../device/fixtures/code-of.ts';
import { createTestDevice } from '../../device/fixtures/test-device.ts';
import { outcomeOf, setUpBench } from '../auth/fixtures/bench.ts';
import { must } from '../fixtures/test-server.ts';
import { restClient } from '../rest/fixtures/rest-client.ts';

const bench = setUpBench();
const configure = (values) => must(bench.admin.update('AuthSettings', 'AuthSettings', values));
const arrive = (tickets = []) =>
  bench.server.post('guest-sign-in', { device: crypto.randomUUID(), tickets });

let customer, supplier;
beforeAll(async () => {
  const { admin } = bench;
  const row = { docType: 'Customer', readPerm: true, createPerm: true };
  await must(admin.update('Role', 'Guest', { permissions: [row] }));
  customer = await must(admin.create('Customer', { customerName: 'Atlas', creditLimit: 777123 }));
  supplier = await must(admin.create('Supplier', { supplierName: 'Marker Mills' }));
  const share = { shareDocType: 'Supplier', shareName: supplier, everyone: true };
  await must(admin.create('DocShare', share));
});

async function visit() {
  const device = createTestDevice(bench.server);
  const tab = await device.openTab();
  await tab.continueAsGuest();
  await tab.syncNow();
  return { device, tab };
}

test.each([
  [{}, 'never', 'guests-not-allowed', 401],
  [{ allowSkipAuth: true }, 'offered', 'ok', 200],
  [{ requireAuth: false }, 'automatic', 'ok', 200],
])('under %j, guest access is %s', async (settings, guest, outcome, status) => {
  await bench.configure(settings);
  expect((await bench.server.post('ways-in', {})).guest).toBe(guest);
  expect(outcomeOf(await arrive())).toBe(outcome);
  expect((await restClient(bench.server).list('Customer')).status).toBe(status);
});

test('over REST a visitor has exactly the Guest role’s rights', async () => {
  await bench.configure({ requireAuth: false });
  const visitor = restClient(bench.server);
  const { data } = await visitor.get(`Customer/${customer}`);
  expect(data.customerName).toBe('Atlas');
  expect(data.creditLimit).toBeUndefined();
  expect((await visitor.put(`Customer/${customer}`, { phone: '1' })).status).toBe(403);
  for (const path of [`Supplier/${supplier}`, 'AuthSettings/AuthSettings']) {
    expect((await visitor.get(path)).status).toBe(404);
  }
  const wrongKey = restClient(bench.server, { apiKey: 'a', apiSecret: 'b' });
  const otherSite = restClient(bench.server, undefined, { origin: 'https://other.example.org' });
  for (const client of [wrongKey, otherSite])
    expect((await client.list('Customer')).status).toBe(401);
});

test('in the app a visitor has exactly the Guest role’s rights, offline too', async () => {
  await bench.configure({ allowSkipAuth: true, requireTwoFactor: true });
  const { device, tab } = await visit();
  expect(tab.state.identity).toMatchObject({ user: 'Guest', roles: ['Guest'] });
  expect(await tab.names('Customer')).toContain(customer);
  expect(JSON.stringify(device.wire)).not.toMatch(/777123|Marker Mills/);

  device.isOnline = false;
  await tab.signOut();
  await tab.continueAsGuest();
  const { name } = await tab.save({ doctype: 'Customer', values: { customerName: 'Walk-in' } });
  device.isOnline = true;
  await tab.syncNow();
  expect(tab.status.error).toBeUndefined();
  expect(await bench.server.stored('Customer', name)).toMatchObject({ createdBy: 'Guest' });
});

test('visitors neither push each other out nor reach an account’s routes', async () => {
  await bench.configure({ allowSkipAuth: true, maxSessionsPerUser: 1 });
  const [first] = [await arrive(), await arrive()];
  const ask = async (route) =>
    outcomeOf(await bench.server.post(route, { user: 'Guest' }, first.session.token));
  expect(await ask('sign-out-everywhere')).toBe('not-for-guests');
  expect(await ask('generate-api-key')).toBe('not-for-guests');
  expect(await ask('session-check')).toBe('ok');
});

test('turning guests off shuts out those who are in, and applies none of their work', async () => {
  await configure({ allowSkipAuth: true });
  const { device, tab } = await visit();
  device.isOnline = false;
  const { name } = await tab.save({ doctype: 'Customer', values: { customerName: 'Late' } });
  await configure({ allowSkipAuth: false });
  device.isOnline = true;
  await tab.syncNow();
  expect(tab.state).toMatchObject({ phase: 'signed-out', accounts: [] });
  expect(await codeOf(tab.continueAsGuest())).toBe('guests-not-allowed');
  expect(await bench.server.stored('Customer', name)).toBeUndefined();
});
