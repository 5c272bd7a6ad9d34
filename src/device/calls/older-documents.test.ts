import { afterAll, beforeAll, expect, test } from 'vitest';
import { data, link } from '../../doctypes/sample/parts.ts';
import { MOST_PINS } from '../../protocol/window.ts';
import { ADMIN, PASSWORD, must, startTestServer } from '../../server/fixtures/test-server.ts';
import { seedRecords } from '../../testing/seed-records.ts';
import { createTestDevice } from '../fixtures/test-device.ts';
import { importFile, outcomes } from '../transfer/fixtures/files.ts';

const CLERK = 'clerk@example.com';
const ALL = { offset: 0, limit: 1_000 };
const doctypes = [
  { name: 'Shop', fields: [] },
  {
    name: 'Sale',
    series: 'S',
    isTransaction: true,
    fields: [data('note', 'Note'), link('shop', 'Shop', 'Shop')],
  },
];

let [server, office, device, admin, clerk, own, foreign] = [];
const seed = (records) => server.service.company.write((write) => seedRecords(write, records));
const sell = (count, shop) =>
  seed(Array.from({ length: count }, () => ({ doctype: 'Sale', shop })));
/** The next sale that no test has touched, and so no device holds. */
const older = (names = own) => ({ doctype: 'Sale', name: names.shift() });

beforeAll(async () => {
  server = await startTestServer({ doctypes });
  office = await server.signIn(ADMIN);
  await seed([
    ...['Own', 'Other'].map((name) => ({ doctype: 'Shop', name })),
    { doctype: 'SystemSettings', documentsPerDevice: 100 },
  ]);
  const permissions = [{ docType: 'Sale', writePerm: true }, { docType: 'Shop' }];
  await must(office.create('Role', { name: 'Seller', permissions }));
  await must(
    office.create('User', { name: CLERK, password: PASSWORD, roles: [{ role: 'Seller' }] }),
  );
  await must(office.create('UserPermission', { user: CLERK, allow: 'Shop', forValue: 'Own' }));
  foreign = await sell(5, 'Other');
  own = await sell(220, 'Own');
  device = createTestDevice(server);
  admin = await device.signIn(ADMIN);
  clerk = await createTestDevice(server).signIn(CLERK);
});
afterAll(async () => {
  await server.close();
  expect(server.faults).toEqual([]);
});

test.each([
  ['printed', ({ name }) => admin.printout('Sale', [name], { locale: 'en' }), { refused: [] }],
  [
    'inspected',
    ({ name }) => admin.inspect({ user: CLERK, right: 'read', docType: 'Sale', docName: name }),
    { allowed: true },
  ],
  ['asked who has access to', (ref) => admin.whoCan(ref, ALL), { total: 2 }],
  [
    'shared from the form of a share',
    ({ name }) =>
      admin.save({
        doctype: 'DocShare',
        values: { shareDocType: 'Sale', shareName: name, user: CLERK },
      }),
    { doctype: 'DocShare' },
  ],
  ['shared', ({ name }) => admin.shareDocument('Sale', name, CLERK), { doctype: 'DocShare' }],
  [
    'assigned',
    (ref) => admin.assign(ref, { owner: CLERK }).then(() => admin.open(ref)),
    { doc: { owner: CLERK } },
  ],
  [
    'edited',
    (ref) => admin.save({ ...ref, original: { ...ref, version: 1 }, values: { note: 'Paid' } }),
    { doctype: 'Sale' },
  ],
  [
    'deleted',
    (ref) =>
      admin.delete({ ...ref, version: 1 }).then(() => admin.open(ref).catch((error) => error)),
    { code: 'not-found' },
  ],
])('an older document is fetched to be %s', async (_, call, answer) => {
  device.isOnline = false;
  await expect(call(older())).rejects.toMatchObject({ code: 'only-on-server' });
  device.isOnline = true;
  expect(await call(older())).toMatchObject(answer);
});

test('an Administrator ends a share of an older document offline', async () => {
  const { name } = older(foreign);
  await must(office.create('DocShare', { shareDocType: 'Sale', shareName: name, user: CLERK }));
  await admin.syncNow();
  expect(await admin.getDocumentShares('Sale', name)).toHaveLength(1);
  device.isOnline = false;
  await admin.unshareDocument('Sale', name, CLERK);
  expect(await admin.getDocumentShares('Sale', name)).toEqual([]);
  device.isOnline = true;
});

test('a request for an older document is granted by a share', async () => {
  const ref = older(foreign);
  const need = { right: 'read', docType: 'Sale', docName: ref.name };
  const request = await clerk.askForAccess(need);
  await clerk.syncNow();
  await admin.syncNow();
  const grant = { offer: { kind: 'share' }, days: 1 };
  await admin.answerRequest(request.name, { decision: 'approve', grant });
  await admin.syncNow();
  expect((await clerk.open(ref)).doc.shop).toBe('Other');
});

test('a mention on an older document is shown to someone who reads only some', async () => {
  const ref = older();
  await admin.open(ref);
  await admin.addComment(ref, 'Still unpaid', [CLERK]);
  await admin.syncNow();
  await sell(30, 'Own');
  await clerk.syncNow();
  expect((await clerk.commentNotices()).notices).toMatchObject([ref]);
});

test('what someone may read is listed as far as the device holds it', async () => {
  await admin.syncNow();
  const { rows } = await admin.list({ doctype: 'Sale', limit: Infinity });
  const { items } = await admin.readableBy(CLERK, 'Sale', ALL);
  expect(items.map(({ name }) => name).toSorted()).toEqual(
    rows.map(({ doc }) => doc.name).toSorted(),
  );
});

test('an import says to open an older document, and then updates it', async () => {
  const ref = older();
  const file = `Number,Note\n${ref.name},Paid\n`;
  expect(await importFile(admin, 'Sale', file)).toEqual({ refused: 1 });
  const [{ error }] = await outcomes(admin, 'refused');
  expect(error.details.mistakes).toMatchObject([{ code: 'number-not-held' }]);
  await admin.open(ref);
  expect(await importFile(admin, 'Sale', file)).toEqual({ updated: 1 });
});

test('a reviewer corrects a refused edit of an older document', async () => {
  const ref = older();
  await clerk.open(ref);
  await must(office.update('Role', 'Seller', { permissions: [{ docType: 'Sale' }] }));
  await clerk.edit('Sale', ref.name, { note: 'Late' });
  await clerk.syncNow();
  const [{ enrolment, id }] = (await admin.reviewList()).items;
  expect((await admin.reopenInReview(enrolment, id)).values.note).toBe('Late');
});

test('an older document opens however many others are in use', async () => {
  for (const name of own.splice(0, MOST_PINS)) {
    await admin.putDraft(name, { base: { doctype: 'Sale', name, version: 1 }, values: {} });
  }
  await admin.syncNow();
  const ref = older();
  expect((await admin.open(ref)).doc).toMatchObject(ref);
});
