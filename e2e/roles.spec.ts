import { link, offlineAdministrator, openFrom, tab } from './fixtures/console.ts';
import { expect, lockButton, signIn, test, unlock } from './fixtures/index.ts';
import { button, field, heading, menu, more, pick, save } from './fixtures/screens.ts';
import { expectSound } from './fixtures/soundness.ts';

const answer = (page, name) => page.getByRole('dialog').getByRole('button', { name });

test('roles are made, edited and compared offline', async ({ demo, openDevice }) => {
  const { page, reconnect } = await offlineAdministrator(demo, openDevice);
  await menu(page, 'Roles');
  await button(page, 'Start from a recipe').click();
  await page.getByRole('radio', { name: /^Cashier/ }).check();
  await button(page, 'Create role').click();
  await expect(field(page, 'Role Name')).toHaveAccessibleDescription(/already called Cashier/);
  await expectSound(page, 'recipe');
  await field(page, 'Role Name').fill('Till');
  await button(page, 'Create role').click();

  await button(page, 'Customer, Read: None').focus();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await expect(answer(page, 'their team own')).toContainText('Also sets Read to Team.');
  await expectSound(page, 'cell');
  await answer(page, 'their team own').click();
  await expect(button(page, 'Customer, Write: Team')).toBeFocused();
  await lockButton(page).click();
  await unlock(page);
  await expect(button(page, 'Customer, Read: Team')).toBeVisible();
  await expect(page.getByRole('rowheader', { name: 'Level 1 Credit Limit' })).toBeVisible();
  await save(page);
  await button(page, 'Duplicate').click();
  await button(page, 'Create role').click();
  await expect(heading(page, 'Till (copy)')).toBeVisible();

  await link(page, 'Compare').click();
  await pick(page, 'Second Role', 'Cashier');
  await expect(page.getByRole('rowheader')).toHaveText(['Customer', 'Till (copy)', 'Cashier']);
  await expectSound(page, '/roles/compare');

  await menu(page, 'Roles');
  await link(page, 'By document type').click();
  await pick(page, 'Document Type', 'Supplier');
  await button(page, 'Sales User on Supplier, Preset: None').click();
  await answer(page, /^Full/).click();
  await expect(page.getByRole('dialog')).toContainText('3 people gain');
  await button(page.getByRole('dialog'), 'Save').click();
  await expect(button(page, 'Sales User on Supplier, Delete: All')).toBeVisible();
  await expectSound(page, '/roles/by-doctype');

  await openFrom(page, 'Roles', 'Sales User');
  await expect(button(page, 'Supplier, Preset: Full')).toBeVisible();
  await button(page, 'Restore defaults').click();
  await button(page, 'Supplier, Preset: None').click();
  await answer(page, /^Read/).click();
  await tab(page, 'Screens and more');
  await field(page, 'Inspector').check();
  await expectSound(page, 'extras');
  await save(page);
  await tab(page, 'Holders');
  await expect(page.getByRole('link', { name: 'Samuel Ekane' })).toBeVisible();
  await reconnect();

  const seller = await openDevice(demo);
  await signIn(seller, 'sales@example.com');
  await menu(seller, 'Suppliers');
  await expect(seller.getByRole('table')).toBeVisible();
  await expect(link(seller, 'New Supplier')).toBeHidden();
  await menu(seller, 'Inspector');
  await pick(seller, 'User', 'Comfort');
  await pick(seller, 'Document Type', 'Customer');
  await expect(seller.getByText('too little to answer truly')).toBeVisible();
});

test('the inspector names the deciding rule, offline', async ({ demo, openDevice }) => {
  const { page } = await offlineAdministrator(demo, openDevice);
  await menu(page, 'Inspector');
  await pick(page, 'User', 'Tanyi');
  await pick(page, 'Document Type', 'Stock Entry');
  await expect(page.getByText('Inventory User (through the team Warehouse) gives')).toBeVisible();

  await openFrom(page, 'Territories', 'South-West');
  await more(page, 'Who has access');
  await pick(page, 'User', 'Samuel');
  await field(page, 'Right').selectOption('Select');
  await expect(page.getByText('Samuel Ekane is restricted to Territory Littoral')).toBeVisible();
  await expect(button(page, 'Samuel Ekane: Select')).toBeHidden();
  await expectSound(page, '/inspector');
  await button(page, 'Mireille Fotso: Write').click();
  await expect(page.getByRole('dialog')).toContainText('The role Accounts Manager gives Write');
});
