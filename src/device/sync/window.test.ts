import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { data, link } from '../../doctypes/sample/parts.ts';
import { DIALECTS } from '../../server/fixtures/test-database.ts';
import { ADMIN, PASSWORD, must, startTestServer } from '../../server/fixtures/test-server.ts';
import { seedRecords } from '../../testing/seed-records.ts';
import { createTestDevice } from '../fixtures/test-device.ts';

const CLERK = 'clerk@example.com';
const doctypes = [
  { name: 'Shop', fields: [] },
  {
    name: 'Sale',
    isSubmittable: true,
    titleField: 'title',
    fields: [
      data('title', 'Title'),
      link('shop', 'Shop', 'Shop'),
      data('note', 'Note', { allowOnSubmit: true }),
      data('cost', 'Cost', { permLevel: 1 }),
    ],
  },
];
const nameOf = (index) => `S${String(index).padStart(3, '0')}`;
const sale = (index) => ({ doctype: 'Sale', name: nameOf(index) });
const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);

describe.each(DIALECTS)('a full device, on %s', (dialect) => {
  let [server, admin, device, tab] = [];
  const seed = (records) => server.service.company.write((write) => seedRecords(write, records));
  /** The first is a draft, and every tenth is in the shop that the clerk may not see. */
  const sell = (indexes) =>
    seed(
      indexes.map((index) => ({
        ...sale(index),
        title: `Café ${index}`,
        shop: index % 10 === 9 ? 'Other' : 'Own',
        cost: 'hidden-cost',
        docstatus: index === 0 ? 0 : 1,
      })),
    );
  const heldInAll = async () => {
    const parents = (await tab.doctypes()).filter(({ isChild }) => !isChild);
    let held = 0;
    for (const { name } of parents) held += (await tab.list({ doctype: name })).total;
    return held;
  };
  async function older(query) {
    const rows = [];
    for (let page; !page || page.next !== undefined; rows.push(...page.rows)) {
      page = await tab.listOlder({ doctype: 'Sale', ...query, from: page?.next });
    }
    return rows.map(({ doc }) => doc.name);
  }
  const visibleUpTo = (end) => range(0, end).filter((index) => index % 10 !== 9);

  beforeAll(async () => {
    server = await startTestServer({ dialect, doctypes });
    admin = await server.signIn(ADMIN);
    const permissions = [
      { docType: 'Sale', writePerm: true, submitPerm: true, cancelPerm: true },
      { docType: 'Shop' },
    ];
    await seed(['Own', 'Other'].map((name) => ({ doctype: 'Shop', name })));
    await must(admin.create('Role', { name: 'Seller', permissions }));
    await must(
      admin.create('User', { name: CLERK, password: PASSWORD, roles: [{ role: 'Seller' }] }),
    );
    await must(admin.create('UserPermission', { user: CLERK, allow: 'Shop', forValue: 'Own' }));
    await must(admin.update('SystemSettings', 'SystemSettings', { documentsPerDevice: 100 }));
    await sell(range(0, 200));
    device = createTestDevice(server);
    tab = await device.signIn(CLERK);
  });
  afterAll(async () => {
    await server.close();
    expect(server.faults).toEqual([]);
  });

  test('keeps the drafts and the newest, says so, and lists the rest from the server', async () => {
    const held = await tab.names('Sale');
    const rest = visibleUpTo(200)
      .slice(1, 1 - held.length)
      .map(nameOf);
    expect(held).toEqual(
      visibleUpTo(200)
        .map(nameOf)
        .filter((name) => !rest.includes(name)),
    );
    expect(await heldInAll()).toBeLessThanOrEqual(100);
    expect(held.length).toBeGreaterThan(70);
    expect((await tab.list({ doctype: 'Sale' })).isPartial).toBe(true);
    expect((await tab.list({ doctype: 'Shop' })).isPartial).toBe(false);

    expect(await older()).toEqual(rest.toReversed());
    expect(await older({ search: 'cafe 42' })).toEqual([nameOf(42)]);
    expect(await older({ where: { title: 'Café 19' } })).toEqual([]);
    expect(await older({ filters: [['cost', 'is', 'set']] })).toEqual([]);
    const received = device.wire.map(({ reply }) => reply).join();
    expect(received).not.toMatch(/hidden-cost|S\d\d9"/);
  });

  test('fetches an older document to open it, and keeps it in step like any other', async () => {
    device.isOnline = false;
    await expect(tab.open(sale(1))).rejects.toMatchObject({ code: 'only-on-server' });
    device.isOnline = true;
    expect((await tab.open(sale(2))).doc.title).toBe('Café 2');
    for (const index of [9, 999]) {
      await expect(tab.open(sale(index))).rejects.toMatchObject({ code: 'not-found' });
    }

    device.isOnline = false;
    await tab.edit('Sale', nameOf(1), { note: 'Paid' });
    device.isOnline = true;
    await tab.syncNow();
    expect((await server.stored('Sale', nameOf(1))).note).toBe('Paid');
    expect(await tab.names('Sale')).toContain(nameOf(2));

    device.wire.length = 0;
    await tab.syncNow();
    expect(device.wire.filter(({ path }) => /reconcile|survey/.test(path))).toEqual([]);
  });

  test('moves its window as the company grows, and keeps what unsaved input is about', async () => {
    const before = await tab.names('Sale');
    const [typedOn, dropped] = before.slice(3);
    const { doc } = await tab.open({ doctype: 'Sale', name: typedOn });
    await tab.putDraft('form', { base: doc, values: { ...doc, note: 'Half typed' } });
    await sell(range(200, 230));
    await tab.syncNow();
    const after = await tab.names('Sale');
    expect(after).toEqual(expect.arrayContaining([0, 1, 2, 228].map(nameOf).concat(typedOn)));
    expect(after).not.toContain(dropped);
    expect(await heldInAll()).toBeLessThanOrEqual(102);
    expect((await tab.getDraft('form')).values.note).toBe('Half typed');
  });

  test('keeps unsaved input whose document aged out unnoticed, and drops it if that is gone', async () => {
    for (const index of [3, 4]) {
      const base = await server.stored('Sale', nameOf(index));
      await tab.putDraft(nameOf(index), { base, values: { ...base, note: 'Typed' } });
    }
    await must(admin.act('cancel', 'Sale', nameOf(4)));
    await must(admin.act('delete', 'Sale', nameOf(4)));
    await tab.syncNow();
    expect((await tab.getDraft(nameOf(3))).values.note).toBe('Typed');
    expect(await tab.names('Sale')).toContain(nameOf(3));
    expect(await tab.getDraft(nameOf(4))).toBeUndefined();
  });

  test('holds everything again once it fits, and nothing once the right is gone', async () => {
    await must(admin.update('SystemSettings', 'SystemSettings', { documentsPerDevice: 1_000 }));
    await tab.syncNow();
    expect(await tab.names('Sale')).toEqual(visibleUpTo(230).toSpliced(4, 1).map(nameOf));
    expect((await tab.list({ doctype: 'Sale' })).isPartial).toBe(false);
    expect(await older()).toEqual([]);

    await must(admin.update('SystemSettings', 'SystemSettings', { documentsPerDevice: 100 }));
    await tab.syncNow();
    expect(await tab.names('Sale')).toContain(nameOf(2));
    await must(admin.update('User', CLERK, { roles: [] }));
    const asked = await (
      await server.signIn(CLERK)
    ).post('older', {
      doctype: 'Sale',
      before: Number.MAX_SAFE_INTEGER,
      filters: [],
    });
    expect(asked).toEqual({ status: 200, documents: [], next: null });
    await tab.syncNow();
    expect(await tab.names('Sale')).toEqual([]);
  });
});
