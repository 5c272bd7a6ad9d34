import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { ADMIN, startTestServer } from '../fixtures/test-server.ts';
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
  for (let before = 1_000_000; before !== null;) {
    const { documents, next } = await admin.post('older', { doctype: 'Job', before, filters: [] });
    pages.push(documents.map(({ name }) => name));
    before = next;
  }
  expect(pages.map(({ length }) => length)).toEqual([3, 3, 2]);
  expect(pages.flat()).toEqual(NAMES.toReversed());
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
