import { readFileSync, readdirSync } from 'node:fs';
import { ERRANDS } from '../src/app/ways-in/paths.ts';
import { link } from './fixtures/console.ts';
import { PASSWORD, expect, installed, lockButton, signIn, test, unlock } from './fixtures/index.ts';
import { button, field, heading, menu, more, pick, save, startNew } from './fixtures/screens.ts';
import { expectSound } from './fixtures/soundness.ts';

/** It only leads on to another route. */
const REDIRECT = '/new/Report';

/** The routes that some test hands to `expectSound`, which holds it to being there. */
function checkedRoutes() {
  return readdirSync(import.meta.dirname)
    .filter((file) => file.endsWith('.spec.ts'))
    .map((file) => readFileSync(`${import.meta.dirname}/${file}`, 'utf8'))
    .flatMap((source) => [...source.matchAll(/^ *await expectSound\(\w+, '(\/.*)'\)/gm)])
    .map(([, route]) => route);
}

/** As a barcode scanner does: it has left the field before any option can have come. */
function scan(picker, text) {
  return picker.evaluate(async (input, scanned) => {
    input.focus();
    document.execCommand('insertText', false, scanned);
    await Promise.resolve();
    input.blur();
  }, text);
}

async function fromMistakeToAmendment(page) {
  await startNew(page, 'Sales Invoices');
  await field(page, 'Title').fill('<b>Fair</b>');
  await button(page, 'Save').click();
  const emptyTable = page.getByRole('group', { name: 'Items' }).getByText('Fill this in.');
  await expect(emptyTable).toBeVisible();
  await button(page, 'Add Item').click();
  await expect(emptyTable).toBeHidden();
  const row = page.getByRole('group', { name: 'Items, row 1' });
  await pick(page, 'Item', 'Savon', row);
  await field(row, 'Quantity').fill('3');
  await field(row, 'Rate').fill('1.10');
  await expect(field(page, 'Total')).toHaveValue('3.30');

  await button(page, 'Save').click();
  const customer = page.getByRole('combobox', { name: 'Customer' });
  await expect(customer).toHaveAccessibleDescription('Fill this in.');
  await expect(customer).toBeFocused();
  await expect(field(row, 'Rate')).toHaveValue('1.10');
  await expectSound(page, '/new/$doctype');
  await scan(customer, 'No such customer');
  await expect(customer).toHaveValue('');
  await scan(customer, 'atlantic traders');
  await expect(customer).toHaveValue('Atlantic Traders');
  await expect(customer).toHaveAccessibleDescription('');
  await page.keyboard.press('Control+s');
  await expect(heading(page, '<b>Fair</b>')).toBeVisible();

  await page.setViewportSize({ width: 390, height: 844 });
  const topOf = async (name) => (await button(page, name).boundingBox()).y;
  expect(await topOf('Save'), 'the actions fit one row of a phone').toBe(
    await topOf('More actions'),
  );
  await page.setViewportSize({ width: 1280, height: 800 });

  const confirm = async (action, answer = action) => {
    await button(page, action).click();
    await button(page.getByRole('alertdialog'), answer).click();
    await expect(page.getByRole('alertdialog')).toBeHidden();
  };
  await confirm('Submit');
  await expect(field(row, 'Rate')).not.toBeEditable();
  await confirm('Cancel', 'Cancel document');
  await confirm('Amend');
  await expect(page.getByRole('link', { name: 'Amends' })).toBeVisible();
  await expect(field(row, 'Rate')).toBeEditable();
  await more(page, 'Delete');
  await button(page.getByRole('alertdialog'), 'Delete').click();
  await page.getByRole('searchbox').fill('<b>fair');
  await expect(page.getByRole('row').nth(1)).toContainText('Cancelled');
  await expect(page.getByRole('row')).toHaveCount(2);
}

test('every route is checked once, here if no task leads to it', async ({ demo, openDevice }) => {
  const page = await openDevice(demo);
  await page.goto('/');
  await expect(page.getByText('Try the sample company')).toBeVisible();
  await expectSound(page, 'sign-in');
  await page.getByRole('button', { name: 'admin@example.com' }).click();
  await expect(heading(page, 'Hello')).toBeVisible();

  const routes = await page.evaluate(() => Object.keys(window['__TSR_ROUTER__'].routesByPath));
  expect
    .soft([...checkedRoutes(), REDIRECT].toSorted())
    .toEqual([...routes, ...ERRANDS].toSorted());

  await menu(page, 'Teams');
  await expect(link(page, 'Warehouse')).toBeVisible();
  await expectSound(page, '/teams');
  await menu(page, 'Sessions');
  await expect(page.getByRole('row', { name: 'Amara Ngassa' })).toBeVisible();
  await expectSound(page, '/sessions');
  await menu(page, 'Roles');
  await expect(link(page, 'Cashier')).toBeVisible();
  await expectSound(page, '/roles');
  await page.setViewportSize({ width: 390, height: 844 });
  await button(page, 'Open menu').click();
  await expect(link(page.getByRole('dialog'), 'Roles')).toBeInViewport();
  await expectSound(page, 'drawer');
  await page.keyboard.press('Escape');

  await test.step('an invoice goes from a mistake to its amendment', () =>
    fromMistakeToAmendment(page));

  await page.getByRole('button', { name: 'Account' }).click();
  await page.getByRole('menuitem', { name: 'My settings' }).click();
  await expect(page.getByRole('heading', { level: 2 }).nth(1)).toHaveText('Preferences');
  await expectSound(page, '/user-settings');
  await lockButton(page).click();
  await expect(button(page, 'Unlock')).toBeVisible();
  await expectSound(page, 'locked');
});

test('unsaved input outlasts a lock and a reload, but a password does not', async ({
  demo,
  openDevice,
}) => {
  const page = await openDevice(demo);
  await signIn(page, 'admin@example.com');
  await installed(page);
  await startNew(page, 'Users');
  await field(page, 'Password').fill(PASSWORD);
  await field(page, 'First Name').fill('Zéphyrine');
  await field(page, 'Picture').setInputFiles(`${import.meta.dirname}/../public/icon-512.png`);
  await expect(page.getByRole('img', { name: 'Picture' })).toHaveAttribute(
    'src',
    /^data:image\/jpeg/,
  );

  await lockButton(page).click();
  await expect(page).toHaveTitle('Keyward');
  expect(await page.content()).not.toContain('Zéphyrine');
  await unlock(page);
  await expect(field(page, 'First Name')).toHaveValue('Zéphyrine');
  await expect(field(page, 'Password')).toHaveValue('');
  await page.reload();
  await expect(field(page, 'First Name')).toHaveValue('Zéphyrine');

  await button(page, 'Discard changes').click();
  await expect(field(page, 'First Name')).toHaveValue('');
  await startNew(page, 'Users');
  await expect(field(page, 'First Name')).toHaveValue('');

  await page.getByRole('button', { name: 'Account' }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(page).toHaveURL('/');
});

test("a form follows a colleague's changes, and asks where both changed the same", async ({
  demo,
  openDevice,
}) => {
  const [mine, theirs] = [await openDevice(demo), await openDevice(demo)];
  await signIn(mine, 'admin@example.com');
  await signIn(theirs, 'manager@example.com');
  for (const page of [mine, theirs]) {
    await menu(page, 'Customers');
    await page.getByRole('searchbox').fill('atlantic');
    await page.getByRole('link', { name: 'Atlantic Traders' }).click();
  }
  await field(mine, 'Customer Name').fill('My name');
  await field(mine, 'Credit Limit').fill('100');
  await field(theirs, 'Customer Name').fill('Their name');
  await field(theirs, 'Credit Limit').fill('200');
  await field(theirs, 'Phone').fill('555');
  await save(theirs);

  await expect(field(mine, 'Phone')).toHaveValue('555');
  await expect(field(mine, 'Customer Name')).toHaveValue('My name');
  await button(mine, 'Save').click();
  await expect(mine.getByRole('radio', { name: 'Theirs Their name' })).toBeVisible();
  await mine.getByRole('radio', { name: 'Theirs 200.00' }).check();
  await button(mine, 'Keep these').click();
  await expect(field(theirs, 'Customer Name')).toHaveValue('My name');
  for (const page of [mine, theirs])
    await expect(field(page, 'Credit Limit')).toHaveValue('200.00');
});

test('a closed screen, a missing document and a wrong address are explained', async ({
  demo,
  openDevice,
}) => {
  const page = await openDevice(demo);
  await page.goto('/roles');
  await signIn(page, 'sales@example.com');
  await expect(page).toHaveURL(/\/permission-denied/);
  await expect(page.getByText('None of your roles gives Read on Role.')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Roles' })).toBeHidden();
  await expectSound(page, '/permission-denied');
  await installed(page);

  await page.goto('/edit/Customer/CUST-none');
  await expect(heading(page, 'This Customer is not available')).toBeVisible();
  await page.goto('/no/such/screen');
  await expect(heading(page, 'There is nothing at this address')).toBeVisible();
  await expectSound(page, '/$');
  await page.goto('/edit/User/sales@example.com');
  await expect(field(page, 'First Name')).toBeEditable();
  await expect(field(page, 'Enabled')).toBeDisabled();
});
