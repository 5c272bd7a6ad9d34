import { expect, onTestFinished, test, vi } from 'vitest';
import { PASSWORD, must } from '../../server/fixtures/test-server.ts';
import { codeOf } from '../fixtures/code-of.ts';
import { createTestDevice } from '../fixtures/test-device.ts';
import { EDIT, LIMITS, openShop } from '../fixtures/test-shop.ts';
import { Outbox } from '../outbox/outbox.ts';
import { LocalCompany } from '../workspace/local-company.ts';
import { importFile, openFile, outcomes, runImport, textOf } from './fixtures/files.ts';

const shop = openShop();
const MOVER = { ...EDIT, importPerm: true, exportPerm: true };
const CSV = { format: 'csv', locale: 'en' };
const customers = (prefix, count) =>
  ['Customer Name', ...Array.from({ length: count }, (_, at) => `${prefix} ${at}`)].join('\n');
const countOf = async (tab, search) => (await tab.list({ doctype: 'Customer', search })).total;
const administrator = () => createTestDevice(shop.server).signIn('admin@example.com');

test('without the right, or the named permission, nothing goes in or out', async () => {
  const tries = (tab) =>
    Promise.all([
      codeOf(tab.exportFile({ doctype: 'Customer' }, ['name'], CSV)),
      codeOf(tab.importTemplate('Customer', CSV)),
      codeOf(openFile(tab, 'Customer', customers('Gate', 1))),
    ]);
  const closed = await shop.clerk();
  expect(await tries(closed.tab)).toEqual(Array(3).fill('forbidden'));
  await closed.reconnect();
  const { entries } = await (await administrator()).trail({ user: closed.user }, 1);
  const refused = entries.filter(({ action }) => action === 'refusal');
  expect(new Set(refused.map(({ subject, doctype }) => `${subject} ${doctype}`))).toEqual(
    new Set(['export Customer', 'import Customer']),
  );
  const { tab } = await shop.clerk([MOVER]);
  expect(await tries(tab)).toEqual(Array(3).fill('ok'));

  const { customPermissions } = await shop.stored('Role', 'All');
  await must(shop.admin.update('Role', 'All', { customPermissions: [] }));
  await tab.syncNow();
  const refusals = await tries(tab);
  await must(shop.admin.update('Role', 'All', { customPermissions }));
  expect(refusals).toEqual(Array(3).fill('permission-missing'));
});

test('the rights are judged row by row, and an export is audited', async () => {
  const others = await shop.customer('Scoped theirs');
  const clerk = await shop.clerk([EDIT, { ...MOVER, ifOwner: true }]);
  const own = await clerk.create('Customer', { customerName: 'Scoped own' });
  clerk.device.isOnline = false;
  const scope = { doctype: 'Customer', search: 'scoped' };
  expect(await clerk.tab.planExport(scope, 'en')).toMatchObject({ count: 1, withheld: 1 });
  const file = await clerk.tab.exportFile(scope, ['name', 'customerName'], CSV);
  expect(textOf(file)).toBe(`Number,Customer Name\r\n${own},Scoped own\r\n`);

  const rows = `Number,Phone\n${own},1\n${others},2`;
  expect(await importFile(clerk.tab, 'Customer', rows)).toEqual({ updated: 1, refused: 1 });
  expect(await outcomes(clerk.tab, 'refused')).toMatchObject([
    { line: 3, error: { code: 'forbidden', details: { right: 'import' } } },
  ]);
  await clerk.reconnect();
  expect(await shop.stored('Customer', own)).toMatchObject({ phone: '1' });
  expect(await shop.audit(own)).toContainEqual(
    expect.objectContaining({ action: 'export', user: clerk.user, format: 'csv', count: 1 }),
  );
});

test('the server asks for the import right again', async () => {
  const clerk = await shop.clerk([MOVER]);
  clerk.device.isOnline = false;
  await importFile(clerk.tab, 'Customer', customers('Late', 1));
  const typed = await clerk.create('Customer', { customerName: 'Typed' });
  await must(shop.admin.update('Role', clerk.role, { permissions: [EDIT] }));
  await clerk.reconnect();
  expect(await shop.stored('Customer', typed)).toBeDefined();
  expect(await clerk.tab.problems()).toMatchObject([
    { error: { code: 'forbidden', details: { right: 'import' } } },
  ]);
});

test('a field above the user’s level is in no export’s columns or template, and cannot be imported', async () => {
  const name = await shop.customer('Marked', { creditLimit: '731731.73' });
  const scope = { doctype: 'Customer', names: [name] };
  const offered = async ({ tab }) => [
    JSON.stringify(await tab.planExport(scope, 'en')).includes('creditLimit'),
    textOf(await tab.importTemplate('Customer', CSV)).includes('Credit Limit'),
  ];
  const trusted = await shop.clerk([MOVER, { ...LIMITS, writePerm: true }]);
  expect(await offered(trusted)).toEqual([true, true]);
  const { tab } = await shop.clerk([MOVER]);
  expect(await offered({ tab })).toEqual([false, false]);

  await importFile(tab, 'Customer', `Number,Credit Limit\n${name},731731.73`);
  expect(await outcomes(tab, 'refused')).toMatchObject([{ error: { code: 'field-forbidden' } }]);
});

test('editing child rows in a file keeps each row’s hidden columns with that row', async () => {
  const customer = await shop.customer('Rows');
  const [rice, oil] = [
    await must(shop.admin.create('Item', { itemName: 'Rice' })),
    await must(shop.admin.create('Item', { itemName: 'Huile d’été' })),
  ];
  const items = [
    { item: rice, rate: 5, unitCost: 3 },
    { item: oil, rate: 9, unitCost: 7 },
  ];
  const name = await must(shop.admin.create('Quotation', { customer, items }));
  const clerk = await shop.clerk([EDIT, { docType: 'Item' }, { ...MOVER, docType: 'Quotation' }]);
  const rows = (qty) => `Number,Item,Quantity,Rate\n${name},HUILE D'ETE,2,9\n,Rice,${qty},5`;
  await importFile(clerk.tab, 'Quotation', rows('many'));
  expect((await outcomes(clerk.tab, 'refused'))[0].error.details.mistakes).toEqual([
    { field: 'items.qty', row: '3', code: 'not-a-number' },
  ]);
  expect(await importFile(clerk.tab, 'Quotation', rows(4))).toEqual({ updated: 1 });
  await clerk.reconnect();
  expect(await shop.stored('Quotation', name)).toMatchObject({
    total: '38.00',
    items: [
      { item: oil, qty: 2, unitCost: '7.00' },
      { item: rice, qty: 4, unitCost: '3.00' },
    ],
  });
});

test('a link by title must fit one document, and an empty cell empties only when asked', async () => {
  const name = await shop.customer('Namesake', { phone: '1' });
  await shop.customer('namesake');
  const tab = await administrator();
  await importFile(tab, 'Payment', 'Customer,Amount\nNamesake,1\nNobody,1');
  const refused = await outcomes(tab, 'refused');
  expect(refused.map(({ error }) => error.details.mistakes[0].code)).toEqual([
    'ambiguous-link',
    'missing-link',
  ]);

  expect(await importFile(tab, 'Customer', `Number,Phone\n${name},`)).toEqual({ unchanged: 1 });
  expect(await runImport(tab, { clearsEmpty: true })).toEqual({ updated: 1 });
  expect((await tab.open({ doctype: 'Customer', name })).doc.phone).toBeUndefined();
});

test('a tree, roles, users, shares and restrictions come in, and a second run adds nothing', async () => {
  const customer = await shop.customer('Shared by file');
  const tab = await administrator();
  const files = {
    Territory: 'Territory Name,parentTerritory\nTown,Region\nRegion,Land\nLand,',
    Role: 'Role Name,Document Type,Write\nFiler,Customer,Yes\n,Item,No',
    User: `Email,Roles,Password\nNew@Example.com,"filer, vendeur",${PASSWORD}`,
    DocShare: 'shareDocType,shareName,User\nCustomer,Shared by file,new@example.com',
    UserPermission: 'User,allow,forValue\nnew@example.com,Secteur,region',
  };
  for (const [doctype, file] of Object.entries(files)) {
    const preview = await importFile(tab, doctype, file, { isPreview: true });
    expect(Object.keys(preview), doctype).toEqual(['created']);
    expect(JSON.stringify(await outcomes(tab, 'created'))).not.toContain(PASSWORD);
    expect(await runImport(tab)).toEqual(preview);
    await tab.syncNow();
    const again = await importFile(tab, doctype, `${file}\n`);
    expect(again.unchanged ?? again.twin, doctype).toBe(preview.created);
  }
  expect(await tab.problems()).toEqual([]);
  expect(await shop.stored('User', 'new@example.com')).toMatchObject({
    roles: [{ role: 'Filer' }, { role: 'Sales User' }],
    mustChangePassword: true,
  });
  const ask = (right) => ({
    user: 'new@example.com',
    right,
    docType: 'Customer',
    docName: customer,
  });
  expect(await tab.inspect(ask('write'))).toMatchObject({ allowed: true });
  const restrictions = await tab.list({ doctype: 'UserPermission', where: { forValue: 'Region' } });
  expect(restrictions.total).toBe(1);
});

test('a username is one user’s, within a file too, and is free once given up', async () => {
  const tab = await administrator();
  const rows = ['Email,Username', 'u1@x.org,kola', 'u2@x.org,KOLA', 'u3@x.org,nut'];
  expect(await importFile(tab, 'User', rows.join('\n'))).toEqual({ created: 2, refused: 1 });
  const swap = ['Email,Username', 'u1@x.org,palm', 'u3@x.org,kola', 'u4@x.org,palm'];
  expect(await importFile(tab, 'User', swap.join('\n'))).toEqual({ updated: 2, refused: 1 });
  await tab.syncNow();
  expect(await tab.problems()).toEqual([]);
});

test('a preview saves nothing, and refused rows come back to be corrected', async () => {
  const { tab, device } = await shop.clerk([MOVER]);
  device.isOnline = false;
  const file = 'Customer Name;Group\nFix good;Retail\n=Fix bad;Shop\nFix good;Retail';
  const counts = { created: 2, refused: 1 };
  expect(await importFile(tab, 'Customer', file, { isPreview: true })).toEqual(counts);
  expect([await countOf(tab, 'Fix'), await tab.waiting()]).toEqual([0, []]);
  expect(await runImport(tab)).toEqual(counts);
  expect((await outcomes(tab, 'created')).map(({ name }) => name.slice(-4))).toEqual([
    '0001',
    '0002',
  ]);

  const refused = textOf(await tab.refusedRows(['No such group.']));
  expect(refused).toBe("Why Not Imported,Customer Name,Group\r\nNo such group.,'=Fix bad,Shop\r\n");
  await importFile(tab, 'Customer', refused.replace('Shop', 'Retail'));
  expect(await countOf(tab, '=Fix bad')).toBe(1);
  expect(await importFile(tab, 'Customer', file.replace('Shop', ''))).toEqual({ twin: 3 });
  expect(await runImport(tab, { addsTwins: true })).toEqual({ created: 3 });
});

test('after a crash it says what was saved, and the file adds only the rest, even unseen', async () => {
  const clerk = await shop.clerk([
    { ...MOVER, readPerm: false, writePerm: false, selectPerm: false },
  ]);
  const file = customers('Crash', 520);
  await openFile(clerk.tab, 'Customer', file);
  await clerk.tab.startImport({ isPreview: false });
  clerk.device.isOnline = false;
  const { done } = await clerk.tab.continueImport();
  clerk.tab.kill();

  clerk.device.isOnline = true;
  const tab = await clerk.device.signIn(clerk.user);
  expect(await tab.unfinishedImport('Customer')).toMatchObject({ saved: done, total: 520 });
  expect(await importFile(tab, 'Customer', file)).toEqual({ twin: done, created: 520 - done });
  expect(await tab.unfinishedImport('Customer')).toBeUndefined();
  await tab.syncNow();
  expect(await countOf(await administrator(), 'Crash')).toBe(520);
});

test('a batch that cannot be stored leaves nothing behind', async () => {
  const { tab, device } = await shop.clerk([MOVER]);
  device.isOnline = false;
  const append = vi.spyOn(Outbox.prototype, 'append');
  append.mockRejectedValueOnce(new DOMException('Full', 'QuotaExceededError'));
  try {
    expect(await codeOf(importFile(tab, 'Customer', customers('Full', 3)))).toBe('storage-full');
    expect([await countOf(tab, 'Full'), await tab.unfinishedImport('Customer')]).toEqual([
      0,
      undefined,
    ]);
    expect(await runImport(tab)).toEqual({ created: 3 });
  } finally {
    append.mockRestore();
  }
});

test('a long outbox is not replayed for each page of the pull that confirms it', async () => {
  const clerk = await shop.clerk([MOVER]);
  clerk.device.isOnline = false;
  await importFile(clerk.tab, 'Customer', customers('Long', 1_100));
  const replay = vi.spyOn(LocalCompany.prototype, 'replay');
  onTestFinished(() => replay.mockRestore());
  await clerk.reconnect();
  expect([await countOf(clerk.tab, 'Long'), await clerk.tab.waiting()]).toEqual([1_100, []]);
  expect(replay).not.toHaveBeenCalled();
});

test('a lock drops the open file', async () => {
  const { tab, user } = await shop.clerk([MOVER]);
  await openFile(tab, 'Customer', customers('Locked', 1));
  await tab.lock();
  await tab.signIn(user, PASSWORD);
  expect(await codeOf(tab.adjustImport({}))).toBe('import-closed');
});
