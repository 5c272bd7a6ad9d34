import { expect, test } from 'vitest';
import { must } from '../../server/fixtures/test-server.ts';
import { LIMITS, openShop } from '../fixtures/test-shop.ts';

const shop = openShop();
const PLAIN = { locale: 'en-GB', withConfidential: false };
const ALL = { ...PLAIN, withConfidential: true };
const PICK = { readPerm: false };

async function invoice(more) {
  const customer = await shop.customer('Chez Awa', { email: 'awa@client.test' });
  const item = await must(shop.admin.create('Item', { itemName: 'Tea' }));
  const items = [{ item, qty: 1.5, rate: '1000.10', unitCost: '987654.32' }];
  const values = { title: 'March', customer, date: '2026-03-04', items, notes: 'Fragile', ...more };
  return must(shop.admin.create('SalesInvoice', values));
}

test('a sheet has titles, local dates and numbers, and marks what is not in force', async () => {
  const name = await invoice();
  const { tab, device, reconnect } = await shop.clerk([
    { docType: 'SalesInvoice', printPerm: true },
    { docType: 'Customer', ...PICK },
    { docType: 'Item', ...PICK },
  ]);
  const print = async (options) => (await tab.printout('SalesInvoice', [name], options)).sheets[0];
  device.isOnline = false;
  expect(await print(ALL)).toEqual({
    locale: 'en-GB',
    company: 'Test Company',
    kind: 'Sales Invoice',
    name,
    title: 'March',
    mark: 'Draft',
    parts: [
      {
        type: 'facts',
        heading: 'Details',
        facts: [
          { label: 'Customer', text: 'Chez Awa' },
          { label: 'Date', text: '4 Mar 2026' },
        ],
      },
      {
        type: 'grid',
        heading: 'Items',
        columns: ['Item', 'Quantity', 'Rate', 'Amount'].map((label, index) => ({
          label,
          isNumber: index > 0,
        })),
        rows: [['Tea', '1.5', '1,000.10', '1,500.15']],
        totals: [{ label: 'Total', text: '1,500.15' }],
      },
      { type: 'facts', heading: 'Notes', facts: [{ label: 'Notes', text: 'Fragile' }] },
    ],
  });
  expect(await print({ ...PLAIN, locale: 'fr' })).toMatchObject({
    kind: 'Facture de vente',
    mark: 'Brouillon',
    parts: [{ facts: [{}, { text: '4 mars 2026' }] }, { totals: [{ text: '1\u202f500,15' }] }, {}],
  });

  for (const [action, mark] of [
    ['submit', undefined],
    ['cancel', 'Cancelled'],
  ]) {
    await must(shop.admin.act(action, 'SalesInvoice', name));
    await reconnect();
    expect((await print(PLAIN)).mark).toBe(mark);
  }
});

test('each document needs the right, each field its level on that document, and it is audited', async () => {
  const { user, tab, device, create, reconnect } = await shop.clerk([
    { docType: 'Customer', writePerm: true, createPerm: true },
    { docType: 'Customer', printPerm: true, ifOwner: true },
    { ...LIMITS, writePerm: true, ifOwner: true },
  ]);
  const other = await shop.customer('Theirs', { creditLimit: '987654.32' });
  await tab.syncNow();
  device.isOnline = false;
  const own = await create('Customer', { customerName: 'Mine', creditLimit: '55' });
  const names = [own, other, 'CUST-NONE'];

  const printout = await tab.printout('Customer', names, PLAIN);
  expect(printout).toMatchObject({
    sheets: [{ title: 'Mine' }],
    hasConfidential: true,
    refused: [
      { name: other, error: { code: 'forbidden', details: { right: 'print' } } },
      { name: 'CUST-NONE', error: { code: 'not-found' } },
    ],
  });
  expect(JSON.stringify(printout.sheets)).not.toContain('Credit');
  expect(JSON.stringify(await tab.printout('Customer', names, ALL))).toContain('"55.00"');

  await tab.notePrinted('Customer', names);
  await reconnect();
  const printed = async (name) =>
    (await shop.audit(name)).filter(({ action }) => action === 'print');
  expect(await printed(own)).toMatchObject([{ user }]);
  expect(await printed(other)).toEqual([]);

  const many = Array.from({ length: 201 }, (_, index) => `CUST-${index}`);
  await expect(tab.printout('Customer', many, PLAIN)).rejects.toMatchObject({
    code: 'too-many-to-print',
  });
});

test('a field whose level has just run out is not printed, though the device still holds it', async () => {
  const name = await shop.customer('Chez Awa', { creditLimit: '987654.32' });
  const { user, role, tab, device } = await shop.clerk([{ docType: 'Customer', printPerm: true }]);
  await must(shop.admin.create('Role', { name: 'Stand-in', permissions: [LIMITS] }));
  const validUntil = new Date(Date.now() + 600_000).toISOString();
  await must(
    shop.admin.update('User', user, { roles: [{ role }, { role: 'Stand-in', validUntil }] }),
  );
  await tab.syncNow();
  const printed = async () => JSON.stringify(await tab.printout('Customer', [name], ALL));
  expect(await printed()).toContain('987,654.32');
  device.isOnline = false;
  device.skew = 660_000;
  expect(await printed()).not.toMatch(/987|Credit/);
});

test('many boxes share one column', async () => {
  const { tab, role } = await shop.clerk([{ docType: 'Role', printPerm: true, reportPerm: true }]);
  const [sheet] = (await tab.printout('Role', [role], PLAIN)).sheets;
  expect(sheet.parts.find(({ type }) => type === 'grid').rows).toEqual([
    ['Role', '0', 'Read, Report, Print, Select'],
  ]);
});

test('a message is addressed to the customer only by someone who may read their address', async () => {
  const ref = { doctype: 'SalesInvoice', name: await invoice() };
  const sending = { docType: 'SalesInvoice', emailPerm: true };
  const addressWith = async (customers) => {
    const { tab } = await shop.clerk([sending, { docType: 'Customer', ...customers }]);
    return (await tab.previewEmail(ref, PLAIN)).address;
  };
  expect(await addressWith({})).toBe('awa@client.test');
  expect(await addressWith(PICK)).toBeUndefined();
});
