import { expect, test } from 'vitest';
import { must } from '../../server/fixtures/test-server.ts';
import { seedRecords } from '../../testing/seed-records.ts';
import { diceFor } from '../fixtures/simulation/dice.ts';
import { EDIT, openShop } from '../fixtures/test-shop.ts';

const shop = openShop();
const QUERIES = [
  {},
  { sort: { field: 'customerName' }, offset: 190, limit: 20 },
  { sort: { field: 'salesRep', descending: true } },
  { search: '7', sort: { field: 'customerName' } },
].map((query) => ({ doctype: 'Customer', ...query }));

test('a list that is kept across changes equals one that is made afresh', async () => {
  const dice = diceFor(9);
  const rights = [{ ...EDIT, deletePerm: true }, { docType: 'User' }];
  const { user, tab, device, create, reconnect } = await shop.clerk(rights);
  const values = () => ({
    customerName: `Shop ${dice.below(1_000)}`,
    salesRep: dice.pick([user, 'admin@example.com', null]),
  });
  const records = Array.from({ length: 300 }, () => ({ doctype: 'Customer', ...values() }));
  await shop.server.service.company.write((transaction) => seedRecords(transaction, records));
  await tab.syncNow();

  const steps = [
    () => create('Customer', values()),
    (doc) => tab.edit('Customer', doc.name, values()),
    (doc) => tab.delete(doc),
    (doc) => shop.admin.update('Customer', doc.name, values()),
    () => must(shop.admin.update('User', user, { firstName: dice.pick(['Aaron', 'Zoe']) })),
    reconnect,
  ];
  for (let step = 0; step < 40; step++) {
    device.isOnline = false;
    const { rows } = await tab.list(dice.pick(QUERIES));
    await dice.pick(steps)(dice.pick(rows).doc);
    for (const query of QUERIES) {
      const afresh = { ...query, filters: [['name', '!=', `Step ${step}`]] };
      expect(await tab.list(query)).toEqual(await tab.list(afresh));
    }
  }
});
