import { readFileSync } from 'node:fs';
import { expect, signIn, test } from './fixtures/index.ts';
import { button, field, menu, more, pick, save, startNew } from './fixtures/screens.ts';
import { expectSound } from './fixtures/soundness.ts';
import { badge, card, creationsOf, newCustomer } from './fixtures/sync.ts';
import { tapWire } from './fixtures/wire.ts';

async function edit(page, list, name, values) {
  await menu(page, list);
  await page.getByRole('searchbox').fill(name);
  await page.getByRole('link', { name }).click();
  for (const [label, value] of Object.entries(values)) await field(page, label).fill(value);
  await save(page);
}

test('the sync screen settles a conflict, a taken name and refusals, and reviews', async ({
  demo,
  openDevice,
}) => {
  const wire = await tapWire(demo);
  const [clerk, admin] = [await openDevice(wire), await openDevice(demo)];
  await signIn(admin, 'admin@example.com');
  await newCustomer(admin, 'Marigold Café');
  await startNew(admin, 'Territories');
  await field(admin, 'Territory Name').fill('Nowhere');
  await save(admin);
  await expect(badge(admin, 'Up to date')).toBeVisible();
  await signIn(clerk, 'manager@example.com');

  wire.cut();
  await edit(clerk, 'Customers', 'Marigold Café', { Phone: '555 0101', Address: '4 Quay Street' });
  await startNew(clerk, 'Branches');
  await field(clerk, 'Branch Name').fill('Airport');
  await save(clerk);
  await field(clerk, 'Phone').fill('555 0199');
  await save(clerk);
  for (const name of ['Fixed Stores', 'Reviewed Stores', 'Dropped Stores']) {
    await startNew(clerk, 'Customers');
    await field(clerk, 'Customer Name').fill(name);
    await pick(clerk, 'Territory', 'Nowhere');
    await save(clerk);
  }
  await badge(clerk, '6 waiting').click();
  await expect(clerk.getByText('New Customer Fixed Stores')).toBeVisible();

  await more(admin, 'Delete');
  await button(admin.getByRole('alertdialog'), 'Delete').click();
  await edit(admin, 'Customers', 'Marigold Café', { Phone: '555 0202' });
  await startNew(admin, 'Branches');
  await field(admin, 'Branch Name').fill('Airport');
  await save(admin);
  await expect(badge(admin, 'Up to date')).toBeVisible();
  wire.mend();
  await button(clerk, 'Sync now').click();
  await expect(badge(clerk, '6 need you')).toBeVisible();
  await menu(clerk, 'Home');
  await clerk.getByRole('link', { name: '6 of your changes were not applied' }).click();
  await expect(card(clerk, 'Airport')).toContainText('1 later change builds on this one');
  await expectSound(clerk, '/sync');

  await button(clerk, 'Choose what to keep').click();
  await expect(clerk.getByRole('radio', { name: 'Yours 555 0101' })).toBeChecked();
  await clerk.getByRole('radio', { name: 'Theirs 555 0202' }).check();
  await button(clerk, 'Keep these').click();

  await button(clerk, 'Choose another name').click();
  await field(clerk, 'Branch Name').fill('Airport Kiosk');
  await button(clerk, 'Use this name').click();

  const download = clerk.waitForEvent('download');
  await button(card(clerk, 'Dropped Stores'), 'Export').click();
  expect(JSON.parse(readFileSync(await (await download).path(), 'utf8'))).toMatchObject([
    { reason: { code: 'invalid' }, command: { values: { customerName: 'Dropped Stores' } } },
  ]);
  await button(card(clerk, 'Dropped Stores'), 'Discard').click();
  await button(clerk.getByRole('alertdialog'), 'Discard').click();

  await button(card(clerk, 'Fixed Stores'), 'Fix and send again').click();
  await expect(field(clerk, 'Customer Name')).toHaveValue('Fixed Stores');
  await expectSound(clerk, '/sync/fix/$problem');
  await clerk.getByRole('combobox', { name: 'Territory' }).fill('');
  await clerk.keyboard.press('Tab');
  await button(clerk, 'Save').click();
  await expect(clerk).toHaveURL(/\/sync$/);
  await expect(badge(clerk, '1 needs you')).toBeVisible();

  await startNew(admin, 'Territories');
  await field(admin, 'Territory Name').fill('Nowhere');
  await save(admin);
  await badge(admin, '1 to review').click();
  await expect(card(admin, 'Reviewed Stores')).toBeVisible();
  await expectSound(admin, 'to-review');
  await button(card(admin, 'Reviewed Stores'), 'Apply').click();
  for (const page of [admin, clerk]) await expect(badge(page, 'Up to date')).toBeVisible();

  const made = ['Fixed Stores', 'Reviewed Stores', 'Airport Kiosk', 'Dropped Stores'];
  expect(made.map((name) => creationsOf(demo, name))).toEqual([1, 1, 1, 0]);
  await menu(clerk, 'Customers');
  await clerk.getByRole('link', { name: 'Marigold Café' }).click();
  await expect(field(clerk, 'Phone')).toHaveValue('555 0202');
  await expect(field(clerk, 'Address')).toHaveValue('4 Quay Street');
});
