import { expect, test } from 'vitest';
import { must } from '../../server/fixtures/test-server.ts';
import { openShop } from '../fixtures/test-shop.ts';

const shop = openShop();

// At any moment, at least one of these has another date than the machine and than UTC.
test.each([
  ['Pacific/Kiritimati', 14],
  ['Etc/GMT+12', -12],
])('today in %s is that of the user, in a form and without one', async (timeZone, hours) => {
  const customer = await shop.customer('Atlas');
  const branch = await must(shop.admin.create('Branch', { name: timeZone }));
  const payments = { docType: 'Payment', writePerm: true, createPerm: true };
  const { user, tab } = await shop.clerk([payments]);
  await must(shop.admin.update('User', user, { timeZone }));
  await tab.syncNow();
  const dayThere = () => new Date(Date.now() + hours * 3_600_000).toISOString().slice(0, 10);

  const before = dayThere();
  const { doc } = await tab.blank('Payment');
  const values = { title: 'Deposit', customer, amount: 1, branch };
  const { name } = await tab.save({ doctype: 'Payment', values });
  await tab.syncNow();
  const stored = await shop.stored('Payment', name);
  for (const { date } of [doc, stored]) expect([before, dayThere()]).toContain(date);
});
