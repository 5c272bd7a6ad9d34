import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { ADMIN, PASSWORD, must, startTestServer } from '../fixtures/test-server.ts';
import { readAhead } from './read-ahead.ts';

const Job = {
  name: 'Job',
  isTransaction: true,
  fields: [{ fieldname: 'notes', fieldtype: 'Text' }],
};
const NAMES = Array.from({ length: 8 }, (_, at) => `Job ${at}`);

let [server, admin] = [];
beforeAll(async () => {
  server = await startTestServer({ doctypes: [Job] });
  admin = await server.signIn(ADMIN);
  await server.service.company.write(async (transaction) => {
    for (const name of NAMES) {
      const ref = { doctype: 'Job', name };
      await transaction.store({ ...ref, after: { ...ref, notes: 'x'.repeat(900_000) } }, 'seed');
    }
  });
});
afterEach(() => vi.restoreAllMocks());
afterAll(() => server.close());

test('large older documents come a few to a page, and each once', async () => {
  const pages = [];
  for (let before = 1_000; before !== null;) {
    const { documents, next } = await admin.post('older', { doctype: 'Job', before, filters: [] });
    pages.push(documents.map(({ name }) => name));
    before = next;
  }
  expect(pages.map(({ length }) => length)).toEqual([3, 3, 2]);
  expect(pages.flat()).toEqual(NAMES.toReversed());
});

test('a search through what its user may not read stops often, and misses nothing of theirs', async () => {
  const user = 'own@example.com';
  const permissions = [{ docType: 'Job', ifOwner: true }];
  await must(admin.create('Role', { name: 'Own', permissions }));
  await must(admin.create('User', { name: user, password: PASSWORD, roles: [{ role: 'Own' }] }));
  const own = [104_999, 105_000];
  await server.service.company.write(async ({ documents }) => {
    for (let version = 104_000; version < 110_100; version++) {
      const ref = { doctype: 'Job', name: `Small ${version}` };
      const owner = own.includes(version) ? user : ADMIN;
      await documents.store({ ...ref, after: { ...ref, version, owner } });
    }
  });
  const reader = await server.signIn(user);
  const ask = (before) => reader.post('older', { doctype: 'Job', before, filters: [] });
  expect(await ask(200_000)).toMatchObject({ documents: [{ version: 105_000 }], next: 105_000 });
  expect(await ask(105_000)).toMatchObject({ documents: [{ version: 104_999 }], next: null });
});

test('a push reads only so far ahead, however many links its unchecked commands hold', async () => {
  const roles = Array.from({ length: 20_000 }, (_, at) => ({ role: `Role ${at}` }));
  const command = { type: 'create', doctype: 'User', name: 'a@example.com', values: { roles } };
  await server.service.company.write(async (transaction) => {
    const load = vi.spyOn(transaction.documents, 'load');
    const deliveries = [{ id: 'first', entry: { command, dependsOn: [] } }];
    await readAhead({ transaction, enrolment: admin.enrolment.id }, deliveries);
    expect(load.mock.calls.flat(2).length).toBe(501);
  });
});
