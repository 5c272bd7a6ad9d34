import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { must } from '../../server/fixtures/test-server.ts';
import { LIMITS, openShop } from '../fixtures/test-shop.ts';

const shop = openShop();
const MARKER = '987654.32';
const INVOICES = { docType: 'SalesInvoice', reportPerm: true };
const CUSTOMERS = { docType: 'Customer', reportPerm: true };
const PICK_ITEMS = { docType: 'Item', readPerm: false };

const on = (doctype, more) => ({ doctype, filters: [], groups: [], sums: [], ...more });
const brief = ({ lines }) =>
  lines.map(({ keys, count, sums }) =>
    [keys.map(({ title, value }) => title ?? value ?? '-').join('/'), count, ...sums].join(' '),
  );

let tea;
let awa;
beforeAll(async () => {
  tea = await must(shop.admin.create('Item', { itemName: 'Tea' }));
  const rice = await must(shop.admin.create('Item', { itemName: 'Rice' }));
  for (const name of ['North', 'South']) await must(shop.admin.create('Territory', { name }));
  awa = await shop.customer('Chez Awa', { creditLimit: MARKER, territory: 'North' });
  const row = (item, qty, rate) => ({ item, qty, rate, unitCost: MARKER });
  for (const [date, territory, items] of [
    ['2025-12-31', 'North', [row(tea, 0.1, '1.00'), row(tea, 0.2, '1.00')]],
    ['2026-02-01', 'North', [row(tea, 1, '9007199254740993.01'), row(rice, 2, '5.00')]],
    ['2026-02-28', undefined, [row(rice, 1, '5.00')]],
  ]) {
    await must(shop.admin.create('SalesInvoice', { customer: awa, date, territory, items }));
  }
});

test('documents and rows are grouped, counted and summed exactly, offline', async () => {
  const { tab, device } = await shop.clerk([INVOICES, PICK_ITEMS]);
  device.isOnline = false;
  const run = (more) => tab.runReport(on('SalesInvoice', more), 100);

  const groups = [{ path: 'date', period: 'month' }, { path: 'territory' }];
  const byMonth = await run({ groups, sums: ['total'] });
  expect(brief(byMonth)).toEqual([
    '2025-12 1 0.3',
    '2025-12/North 1 0.3',
    '2026-02 2 9007199254741008.01',
    '2026-02/North 1 9007199254741003.01',
    '2026-02/- 1 5',
  ]);
  expect(byMonth.total).toEqual({ count: 3, sums: ['9007199254741008.31'] });
  expect(brief(byMonth.chart)).toEqual([brief(byMonth)[0], '2026-01 0 0', brief(byMonth)[2]]);

  // Two rows of tea on one invoice are one invoice, and add its total once.
  const byItem = { groups: [{ path: 'items.item' }], sums: ['items.qty', 'total'] };
  expect(brief(await run({ ...byItem, chart: 'items.qty' }))).toEqual([
    'Rice 2 3 9007199254741008.01',
    'Tea 2 1.3 9007199254741003.31',
  ]);
  const filters = [
    ['items.item', '=', tea],
    ['items.qty', '>', 0.1],
  ];
  expect(brief(await run({ ...byItem, filters }))).toEqual(['Tea 2 1.2 9007199254741003.31']);
  // Without select on Customer, there is only the name that the invoice holds.
  expect(brief(await run({ groups: [{ path: 'customer' }] }))).toEqual([`${awa} 3`]);
});

test('each line’s filters find in the list as many documents as it counted', async () => {
  const { tab } = await shop.clerk([INVOICES]);
  const grouping = fc.record({
    path: fc.constantFrom('date', 'createdAt', 'territory', 'docstatus', 'owner', 'total', 'notes'),
    period: fc.constantFrom('day', 'month', 'year'),
  });
  const last = fc.oneof(grouping, fc.constant({ path: 'items.qty' }));
  const agrees = fc.asyncProperty(fc.tuple(grouping, last), async (groups) => {
    const { lines } = await tab.runReport(on('SalesInvoice', { groups }), 100);
    expect(lines.length).toBeGreaterThan(1);
    for (const { filters, count } of lines) {
      expect((await tab.list({ doctype: 'SalesInvoice', filters })).total).toBe(count);
    }
  });
  await fc.assert(agrees, { seed: 7, numRuns: 30 });
});

test('it counts only documents with the right, and each field only where it is readable', async () => {
  const mine = { writePerm: true, ifOwner: true };
  const { user, role, tab, create } = await shop.clerk([
    CUSTOMERS,
    { docType: 'Customer', createPerm: true, exportPerm: true, ...mine },
    { ...LIMITS, ...mine },
  ]);
  await create('Customer', { customerName: 'Mine', creditLimit: '10' });
  const limits = on('Customer', { groups: [{ path: 'creditLimit' }], sums: ['creditLimit'] });
  const page = await tab.runReport(limits, 100);
  expect(brief(page)).toEqual(['10.00 1 10', '- 1 0']);
  expect(page.partlyHidden).toBe(1);
  const probe = on('Customer', { filters: [['creditLimit', '=', MARKER]] });
  expect((await tab.runReport(probe, 100)).total.count).toBe(0);

  expect(brief(await tab.exportReport(limits, 'csv'))).toEqual(['10.00 1 10']);
  await tab.syncNow();
  const trail = await shop.server.service.company.read(({ db }) =>
    db.selectFrom('audit').select('entry').where('action', '=', 'export').execute(),
  );
  expect(trail.map(({ entry }) => JSON.parse(entry))).toMatchObject([
    { user, doctype: 'Customer', subject: 'report', count: 1, format: 'csv' },
  ]);

  const permissions = [{ docType: 'Customer' }, { ...CUSTOMERS, ifOwner: true }];
  await must(shop.admin.update('Role', role, { permissions }));
  await tab.syncNow();
  expect(await tab.runReport(on('Customer'), 100)).toMatchObject({
    total: { count: 1 },
    withheld: 1,
  });
  expect((await tab.list({ doctype: 'Customer' })).total).toBe(2);
});

test('what is closed, or makes no sense, is refused with its reason', async () => {
  const { tab } = await shop.clerk([
    INVOICES,
    { docType: 'Customer' },
    { ...CUSTOMERS, docType: 'Role' },
  ]);
  const refusalOf = (asking) =>
    asking.then(JSON.stringify, ({ code, failure }) => failure.details.right ?? code);
  const run = (doctype, more) => refusalOf(tab.runReport(on(doctype, more), 100));
  expect(await run('Customer')).toBe('report');
  expect(await refusalOf(tab.exportReport(on('SalesInvoice'), 'csv'))).toBe('export');
  expect(await run('SalesInvoice', { sums: ['items.unitCost'] })).toBe('report-withheld');
  expect(await run('SalesInvoice', { groups: [{ path: 'items.unitCost' }] })).toBe(
    'report-withheld',
  );
  expect(await run('SalesInvoice', { sums: ['title'] })).toBe('report-invalid');
  expect(await run('SalesInvoice', { groups: [{ path: 'items' }] })).toBe('report-invalid');
  expect(await run('SalesInvoice', { groups: 'date' })).toBe('report-invalid');
  const groups = [{ path: 'screens.screen' }, { path: 'permissions.docType' }];
  expect(await run('Role', { groups })).toBe('report-invalid');
  const { error } = await shop.admin.create('Report', { title: 'Broken', definition: '{' });
  expect(error.details.mistakes).toEqual([{ field: 'definition', code: 'not-a-report' }]);
});

test('a role gives a report, but no part of one that its holder may not see', async () => {
  const { user, role, tab, received } = await shop.clerk([
    CUSTOMERS,
    INVOICES,
    { docType: 'Territory', readPerm: false },
  ]);
  await must(shop.admin.create('UserPermission', { user, allow: 'Territory', forValue: 'North' }));
  const secret = await shop.customer('Secret Ltd', { territory: 'South' });
  const definitions = {
    'A plain': on('SalesInvoice', { filters: [['customer', '=', awa]], sums: ['total'] }),
    'B level': on('Customer', { filters: [['creditLimit', '=', MARKER]] }),
    'C sum': on('Customer', { sums: ['creditLimit'] }),
    'D link': on('SalesInvoice', { filters: [['customer', 'in', [awa, secret]]] }),
    'E text': on('Customer', { filters: [['customerName', 'contains', 'Secret Ltd']] }),
    'F name': on('Customer', { filters: [['name', '!=', secret]] }),
    'G doctype': on('Supplier'),
  };
  const reports = [];
  for (const [title, definition] of Object.entries({ ...definitions, Ungiven: on('Customer') })) {
    const values = { title, definition: JSON.stringify(definition) };
    reports.push({ report: await must(shop.admin.create('Report', values)) });
  }
  await must(shop.admin.update('Role', role, { reports: reports.slice(0, -1) }));
  await tab.syncNow();

  const saved = await tab.savedReports();
  expect(saved.map(({ title }) => title)).toEqual(Object.keys(definitions));
  expect(saved.filter(({ definition }) => definition)).toMatchObject([
    { definition: definitions['A plain'], isGiven: true, original: undefined, mayDelete: false },
  ]);
  expect(received()).not.toMatch(new RegExp(`987654|Secret Ltd|${secret}|Ungiven`));

  // Nothing of the user's changes here: only the customer that the report names.
  await must(shop.admin.update('Customer', secret, { territory: 'North' }));
  await tab.syncNow();
  expect((await tab.savedReports())[3].definition).toEqual(definitions['D link']);

  await must(shop.admin.update('Role', role, { reports: [] }));
  await tab.syncNow();
  expect(await tab.savedReports()).toEqual([]);
});

test('anyone saves their own reports, and whoever manages roles gets only the titles', async () => {
  const { tab, create } = await shop.clerk([CUSTOMERS, LIMITS]);
  const definition = on('Customer', { filters: [['creditLimit', '=', MARKER]] });
  const name = await create('Report', { title: 'My own', definition: JSON.stringify(definition) });
  expect(await tab.savedReports()).toMatchObject([
    { name, definition, isGiven: false, original: { name }, mayDelete: true },
  ]);
  await tab.syncNow();

  const manager = await shop.clerk([]);
  await must(shop.admin.update('User', manager.user, { roles: [{ role: 'System Manager' }] }));
  await manager.tab.syncNow();
  await manager.tab.edit('Role', 'System Manager', { reports: [{ id: '1', report: name }] });
  await manager.tab.syncNow();
  expect(await manager.tab.savedReports()).toMatchObject([
    { title: 'My own', definition: undefined },
  ]);
  expect(manager.received()).not.toContain('987654');
});
