import { link, offlineAdministrator, openFrom, tab } from './fixtures/console.ts';
import { expect, lockButton, test, unlock } from './fixtures/index.ts';
import { button, field, heading, menu, pick, save } from './fixtures/screens.ts';
import { expectSound } from './fixtures/soundness.ts';

test('documents are found, changed in bulk and arranged in a tree, offline', async ({
  demo,
  openDevice,
}) => {
  const { page, disconnect, reconnect } = await offlineAdministrator(demo, openDevice);
  const dialog = page.getByRole('dialog');
  const titles = page.getByRole('table').getByRole('link');
  const bar = page.getByRole('region', { name: 'Selection' });
  const confirm = async (name) => {
    await button(dialog, name).click();
    await expect(dialog).toBeHidden();
  };
  const startFilter = async (label) => {
    await button(page, 'Filter').click();
    await field(dialog, 'Field').selectOption({ label });
  };
  const FOUND = ['Café de la Gare', 'Épicerie de la Sanaga'];

  await test.step('filters, search and order outlast a document, a reload and a lock', async () => {
    await menu(page, 'Customers');
    await startFilter('Territory');
    await field(dialog, 'Condition').selectOption('is one of');
    await pick(page, 'Value', 'Edéa');
    await pick(page, 'Or', 'Bonabéri');
    await expectSound(page, 'filter');
    await confirm('Apply');
    await startFilter('Credit Limit');
    await field(dialog, 'Condition').selectOption('is not');
    await field(dialog, 'Value').fill('much');
    await button(dialog, 'Apply').click();
    await expect(field(dialog, 'Value')).toHaveAccessibleDescription(/number/);
    await field(dialog, 'Value').fill('0.01');
    await confirm('Apply');
    await page.getByRole('searchbox').pressSequentially('DE LA ');
    await page.getByRole('searchbox').pressSequentially('ga');
    await button(page, 'Customer Name').click();
    await expect(titles).toHaveText(FOUND);

    await link(page, FOUND[0]).click();
    await link(page.getByRole('main'), 'Customers').click();
    await expect(titles).toHaveText(FOUND);
    await page.reload();
    await expect(button(page, 'Territory is one of Edéa, Bonabéri')).toBeVisible();
    await lockButton(page).click();
    await expect(page).toHaveURL(/\/list\/Customer$/);
    await unlock(page);
    await expect(titles).toHaveText(FOUND);
  });

  await test.step('all that match are edited and assigned', async () => {
    await field(page, 'Select all that match').check();
    await expect(bar).toContainText('2 selected');
    await expectSound(page, '/list/$doctype');
    await button(bar, 'Edit').click();
    await field(dialog, 'Field').selectOption('Group');
    await field(dialog, 'Group').selectOption('Wholesale');
    await confirm('Edit');
    await expect(page.getByRole('row', { name: 'Wholesale' })).toHaveCount(2);
    await field(page, 'Select all that match').check();
    await button(bar, 'Assign').click();
    await pick(page, 'Owner', 'Ebot');
    await confirm('Assign');

    await link(page, FOUND[1]).click();
    await expect(page.getByText('Owner: Ebot Ashu')).toBeVisible();
    await button(page, 'Assign').click();
    await pick(page, 'Owning Team', 'Warehouse');
    await dialog.getByRole('combobox', { name: 'Owner', exact: true }).clear();
    await page.keyboard.press('Tab');
    await confirm('Assign');
    await expect(page.getByText('Owning Team: Warehouse')).toBeVisible();
    await expect(page.getByText('Owner: ')).toHaveCount(0);
  });

  await test.step('submitting and cancelling report on each document', async () => {
    await menu(page, 'Quotations');
    const tick = (status) =>
      page.getByRole('row', { name: status }).first().getByRole('checkbox').check();
    await tick('Draft');
    await tick('Submitted');
    await button(bar, 'Submit').click();
    await button(dialog, 'Submit them').click();
    await expect(dialog.getByRole('alert')).toHaveText('1 of 2 was refused, and stays selected.');
    await expect(dialog.getByRole('listitem')).toHaveText([/draft/i, /Done$/]);
    await expectSound(page, 'bulk-results');
    await confirm('Go back');
    await button(bar, 'Cancel').click();
    await confirm('Cancel them');
    await expect(page.getByRole('row').nth(1)).toContainText('Cancelled');
  });

  await test.step('a tree folds, grows and is rearranged', async () => {
    await menu(page, 'Territories');
    const node = (name) => page.getByRole('row').filter({ has: link(page, name) });
    await expect(node('Akwa')).toHaveAttribute('aria-level', '3');
    await link(page, 'Littoral').press('ArrowLeft');
    await expect(node('Akwa')).toHaveCount(0);
    await button(page, 'Expand: Littoral').click();
    await link(page, 'Add under Akwa').click();
    await field(page, 'Territory Name').fill('Bali');
    await save(page);
    await link(page.getByRole('main'), 'Territories').click();
    await expect(node('Bali')).toHaveAttribute('aria-level', '4');
    await expectSound(page, 'tree');

    await button(page, 'Move: Akwa').click();
    await pick(page, 'Part Of', 'Bali');
    await button(dialog, 'Save').click();
    await expect(dialog.getByRole('combobox')).toHaveAccessibleDescription(/itself/);
    await pick(page, 'Part Of', 'Cameroon');
    await confirm('Save');
    await expect(node('Bali')).toHaveAttribute('aria-level', '3');

    for (const name of ['Bali', 'Tiko']) await field(page, `Select ${name}`).check();
    await button(bar, 'Delete').click();
    await button(dialog, 'Delete').click();
    await expect(dialog.getByRole('listitem')).toHaveText([/^Tiko/, 'BaliDone']);
    await confirm('Go back');
    await expect(node('Bali')).toHaveCount(0);
  });

  await test.step('users are disabled and enabled again', async () => {
    await menu(page, 'Users');
    await startFilter('Enabled');
    await field(dialog, 'Value').selectOption('No');
    await confirm('Apply');
    await expect(page.getByText('Nothing passes these filters')).toBeVisible();
    await button(page, 'Remove filter: Enabled is No').click();
    await field(page, 'Select Ebot Ashu').check();
    await button(bar, 'Disable').click();
    await confirm('Disable');
    const ebot = page.getByRole('row', { name: 'Ebot Ashu' });
    await expect(ebot).not.toContainText('Enabled');
    await field(page, 'Select Ebot Ashu').check();
    await button(bar, 'Enable').click();
    await confirm('Enable');
    await expect(ebot).toContainText('Enabled');
  });

  await test.step("a user's tabs add a restriction and take back a share", async () => {
    await openFrom(page, 'Customers', FOUND[0]);
    await button(page, 'Share').click();
    await pick(page, 'User', 'Ebot');
    await field(page, 'Tell them by email').uncheck();
    await dialog.locator('[type=submit]').click();
    await expect(dialog.getByRole('listitem')).toContainText('Ebot Ashu');
    await confirm('Close');

    await openFrom(page, 'Users', 'Ebot Ashu');
    await expect(heading(page, 'Ebot Ashu')).toBeVisible();
    await tab(page, 'Shares');
    const share = page.getByRole('listitem').filter({ hasText: FOUND[0] });
    await share.getByRole('button').click();
    await expect(share).toHaveCount(0);

    await tab(page, 'Restrictions');
    await button(page, 'Add restriction').click();
    await pick(page, 'Allow', 'Territory');
    await button(dialog, 'Add').click();
    const value = dialog.getByRole('combobox', { name: 'For Value' });
    await expect(value).toHaveAttribute('aria-invalid', 'true');
    await pick(page, 'For Value', 'Mbalmayo');
    await field(dialog, 'Exclude').check();
    await confirm('Add');
    await expect(page.getByRole('link', { name: 'Territory: Mbalmayo' })).toContainText('Exclude');
  });

  await reconnect();

  await test.step('a session is revoked from its list', async () => {
    const clerk = await demo.signIn('cashier@example.com');
    await menu(page, 'Sessions');
    await page.getByRole('searchbox').fill('Comfort');
    const valid = page.getByRole('row', { name: 'Comfort Njie' }).filter({ hasText: 'just now' });
    await valid.first().getByRole('checkbox').check();
    await disconnect();
    await button(bar, 'Revoke').click();
    await confirm('Revoke');
    await reconnect();
    await expect(lockButton(clerk.page)).toBeHidden();
  });
});
