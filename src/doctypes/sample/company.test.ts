import { describe, expect, test } from 'vitest';
import { viewOf } from '../../engine/view.ts';
import { sampleCompany } from './company.ts';
import { seededCompany } from './fixtures/seeded-company.ts';
import { SAMPLE_DOCTYPES } from './index.ts';

const now = new Date('2026-03-01T00:05:00Z');
const { engine, documents, run } = await seededCompany(now);
const accessOf = (account) => engine.forUser(`${account}@example.com`, { now });
const all = (doctype) => documents.filter((doc) => doc.doctype === doctype);
const readBy = (account, doctype) =>
  all(doctype).filter((doc) => accessOf(account).can('read', doc));
const distinct = (docs, field) => new Set(docs.map((doc) => doc[field]));

describe('the sample company', () => {
  test('is a few hundred documents, made in order and in the past, the same every time', () => {
    const seeds = sampleCompany(now);
    const times = [...seeds.map((seed) => seed.at), now.toISOString()];
    expect(seeds.length).toBeGreaterThan(250);
    expect(times).toEqual(times.toSorted());
    expect(sampleCompany(now)).toEqual(seeds);
  });

  test('has documents of every doctype, and invoices in every state', () => {
    const empty = SAMPLE_DOCTYPES.filter(({ name, isChild }) => !isChild && all(name).length === 0);
    expect(empty).toEqual([]);
    expect(distinct(all('SalesInvoice'), 'docstatus')).toEqual(new Set([0, 1, 2]));
  });

  test('shows the salesperson one territory and one shared customer, without credit limits', () => {
    const customers = readBy('sales', 'Customer');
    const outside = customers.filter(
      (doc) => !['Akwa', 'Bonabéri', 'Edéa'].includes(doc.territory),
    );
    expect(customers).toHaveLength(13);
    expect(outside.map((doc) => doc.customerName)).toEqual(['Marché Frais Bastos']);
    expect(viewOf(accessOf('sales'), customers[0])).not.toHaveProperty('creditLimit');
    expect(viewOf(accessOf('manager'), customers[0])).toHaveProperty('creditLimit');
    expect(accessOf('sales').canAny('read', 'Role')).toBe(false);
  });

  test('lets the salesperson create a customer from its name alone, and see it', async () => {
    const values = { customerName: 'Chez Paul' };
    const command = { type: 'create', doctype: 'Customer', name: 'CUST-HQ-0999', values };
    const customer = await run('sales@example.com', command);
    expect(customer.territory).toBe('Littoral');
    expect(accessOf('sales').can('read', customer)).toBe(true);
  });

  test.each(['SalesInvoice', 'Payment'])('shows the cashier their own %s alone', (doctype) => {
    expect(distinct(readBy('cashier', doctype), 'owner')).toEqual(new Set(['cashier@example.com']));
    expect(distinct(readBy('cashier', doctype), 'branch')).toEqual(new Set(['Buea']));
  });

  test('lets the auditor read every field of every business document, and write none', () => {
    for (const doc of SAMPLE_DOCTYPES.flatMap(({ name }) => all(name))) {
      expect(viewOf(accessOf('auditor'), doc)).toEqual(viewOf(accessOf('admin'), doc));
      expect(accessOf('auditor').can('write', doc)).toBe(false);
    }
  });
});
