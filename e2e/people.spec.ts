import { link, offlineAdministrator, openFrom, tab } from './fixtures/console.ts';
import { PASSWORD, deviceOf, expect, signIn, test } from './fixtures/index.ts';
import { button, field, heading, menu, more, pick, save, startNew } from './fixtures/screens.ts';
import { expectSound } from './fixtures/soundness.ts';

async function confirm(page, name) {
  await button(page.getByRole('dialog'), name).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

test('users and teams are managed offline', async ({ demo, openDevice }) => {
  const { page, reconnect } = await offlineAdministrator(demo, openDevice);
  const dialog = page.getByRole('dialog');
  await menu(page, 'Users');
  await button(page, 'Quick edit: Comfort Njie').click();
  await field(dialog, 'Last Name').fill('Eyong');
  await expectSound(page, 'quick-edit');
  await confirm(page, 'Save');

  await field(page, 'Select Comfort Eyong').check();
  await expectSound(page, '/users');
  await button(page, 'Give role').click();
  await pick(page, 'Role', 'Purchase User');
  await confirm(page, 'Give role');
  for (const name of ['Amara Ngassa', 'Ebot Ashu']) await field(page, `Select ${name}`).check();
  await button(page, 'Disable').click();
  await button(dialog, 'Disable').click();
  await expect(dialog.getByRole('listitem')).toHaveText([
    /^Amara Ngassa.*The company needs/,
    /^Ebot Ashu.*Done/,
  ]);
  await confirm(page, 'Go back');
  await expect(page.getByText('1 selected')).toBeVisible();

  await link(page, 'Comfort Eyong').click();
  await field(page.getByRole('main'), 'Stock').check();
  await save(page);
  await expectSound(page, '/edit/$doctype/$name');
  await tab(page, 'Teams');
  await button(page, 'Add to a team').click();
  await pick(page, 'Team', 'Warehouse');
  await confirm(page, 'Add');
  await expectSound(page, 'user-teams');
  await tab(page, 'Restrictions');
  await expect(page.getByText(/^Leaves open: .*Suppliers/).first()).toBeVisible();
  await button(page, 'Only Douala').click();
  await expect(button(page, 'Remove Branch: Douala')).toBeVisible();
  await expect(button(page, 'Remove Branch: Buea')).toBeHidden();
  await button(page, 'Only their customers').click();
  await button(page, 'Remove User: Comfort Eyong').click();
  await expect(dialog).toContainText('last restriction on User for Comfort Eyong');
  await confirm(page, 'Delete');
  await expectSound(page, 'user-restrictions');
  await tab(page, 'Effective access');
  await expectSound(page, 'user-effective');
  await button(page, 'Stock Entry, Read: All').click();
  await expect(dialog).toContainText('through the team Warehouse');
  await confirm(page, 'Close');
  await reconnect();

  await openFrom(page, 'Teams', 'Warehouse');
  await more(page, 'Rename');
  await field(dialog, 'Team Name').fill('Depot');
  await confirm(page, 'Rename');
  await expect(heading(page, 'Depot')).toBeVisible();
  await expectSound(page, 'team');

  const cashier = await openDevice(demo);
  await signIn(cashier, 'cashier@example.com');
  await expect(heading(cashier, 'Comfort Eyong')).toBeVisible();
  await expect(link(cashier.getByRole('main'), 'Suppliers')).toBeVisible();
  await expect(link(cashier, 'Stock Entries')).toHaveCount(0);
});

test('shares and restrictions are made offline', async ({ demo, openDevice }) => {
  const { page, reconnect } = await offlineAdministrator(demo, openDevice);
  const dialog = page.getByRole('dialog');
  await menu(page, 'Suppliers');
  await field(page, 'Select all that match').check();
  const suppliers = await page.getByRole('table').getByRole('link').allTextContents();
  await button(page, 'Share').click();
  await button(dialog, 'Share').click();
  await expect(dialog.getByRole('combobox')).toHaveAccessibleDescription(/Choose whom/);
  await pick(page, 'User', 'Samuel');
  await field(page, 'Tell them by email').uncheck();
  await expectSound(page, 'share');
  await deviceOf(page).passTime(31 * 60_000);
  await field(page, 'Password').fill(PASSWORD);
  await button(page, 'Unlock').click();
  await expect(field(page, 'Tell them by email')).not.toBeChecked();
  await confirm(page, 'Share');
  await menu(page, 'Document Shares');
  await page.getByRole('searchbox').fill(suppliers[0]);
  const found = page.getByRole('row', { name: 'Samuel Ekane' });
  await expect(found).toHaveCount(1);
  await expect(found).toContainText(suppliers[0]);
  await page.getByRole('searchbox').clear();
  await expectSound(page, '/doc-shares');

  await startNew(page, 'Restrictions');
  await pick(page, 'User', 'Mireille');
  await page.getByRole('combobox', { name: 'Allow' }).fill('an');
  await expect(page.getByRole('option', { name: 'Branch' })).toBeVisible();
  await page.getByRole('combobox', { name: 'Allow' }).fill('Authentication');
  await expect(page.getByRole('option', { name: 'Branch' })).toBeHidden();
  await expect(page.getByRole('option', { name: 'Authentication' })).toBeHidden();
  await pick(page, 'Allow', 'Branch');
  await pick(page, 'For Value', 'Buea');
  await pick(page, 'Allow', 'Territory');
  const value = page.getByRole('combobox', { name: 'For Value' });
  await expect(value).toHaveValue('');
  await value.click();
  await expect(page.getByRole('option')).toContainText([
    'Cameroon',
    'Centre',
    'Mbalmayo',
    'Littoral',
  ]);
  await page.getByRole('option', { name: 'Centre' }).click();
  await save(page);
  await menu(page, 'Restrictions');
  await field(page, 'Select Centre').check();
  await expectSound(page, '/user-permissions');
  await button(page, 'Edit').click();
  await pick(page, 'For Value', 'Akwa');
  await confirm(page, 'Edit');
  await link(page, 'Akwa').click();
  await button(page, 'View permitted documents').click();
  await field(dialog, 'Document Type').selectOption('Territories');
  await expect(dialog.getByRole('listitem')).toHaveText(['Akwa']);
  await confirm(page, 'Close');
  await reconnect();

  const seller = await openDevice(demo);
  await signIn(seller, 'sales@example.com');
  await menu(seller, 'Shared with me');
  const shared = seller.getByRole('main').getByRole('link', { name: 'Supplier' });
  await expect(shared).toHaveCount(suppliers.length);
  await expectSound(seller, '/shared');

  await openFrom(page, 'Users', 'Samuel Ekane');
  await button(page, 'Remove row 1').click();
  await save(page);
  await button(page, 'Review shares').click();
  await confirm(page, 'Remove all');
  await expect(seller.getByText('Nothing is shared with you')).toBeVisible();
});
