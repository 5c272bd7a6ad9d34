import { readFileSync } from 'node:fs';
import { link, offlineAdministrator, openFrom } from './fixtures/console.ts';
import { expect, signIn, test } from './fixtures/index.ts';
import { button, field, menu, pick, save } from './fixtures/screens.ts';
import { expectSound } from './fixtures/soundness.ts';

const check = (page, name) =>
  page.locator('section').filter({ has: page.getByRole('heading', { name }) });

test('an administrator reviews the setup offline, and duties stay apart on every device', async ({
  demo,
  openDevice,
}) => {
  const { page: admin, reconnect } = await offlineAdministrator(demo, openDevice);
  const manager = await openDevice(demo);
  await signIn(manager, 'manager@example.com');

  await test.step('the review lists what the device knows, and says what it does not', async () => {
    await menu(admin, 'Security review');
    await expect(check(admin, 'without a second factor')).toContainText('Amara Ngassa');
    await expect(check(admin, 'Dormant accounts')).toContainText('Joël Tabi');
    await expect(check(admin, 'end of their allowance')).toContainText('Buea road tablet');
    await expect(check(admin, 'Unused roles')).toContainText('Seasonal Help');
    await expect(check(admin, 'Old shares')).toContainText('Aïssatou Bello');
    await expect(check(admin, 'Guest or All')).toContainText('Nothing found');
    await expect(check(admin, 'Dormant API keys')).toContainText('Only the server knows this');
    await expectSound(admin, '/security-review');
  });

  await test.step('a broken pair is mended with a tap, and cannot be made again', async () => {
    await button(check(admin, 'should be apart'), 'Remove Goods Receiver').click();
    await button(admin.getByRole('dialog'), 'Remove Goods Receiver').click();
    await expect(check(admin, 'should be apart')).toContainText('Nothing found');

    await openFrom(admin, 'Teams', 'Warehouse');
    await button(admin, 'Add Role').click();
    await pick(
      admin,
      'Role',
      'Goods Receiver',
      admin.getByRole('group', { name: /^Roles, row/ }).last(),
    );
    await button(admin, 'Save').click();
    await expect(admin.getByRole('alert')).toContainText(
      'aissatou@example.com would hold both Purchase User and Goods Receiver',
    );
    await button(admin, 'Discard changes').click();
  });

  await test.step('the export is made offline', async () => {
    await menu(admin, 'Security review');
    await button(admin, 'Export').click();
    await field(admin, 'CSV').check();
    const saving = admin.waitForEvent('download');
    await button(admin.getByRole('dialog'), 'Export').click();
    expect(readFileSync(await (await saving).path(), 'utf8')).toMatch(
      /tanyi@example.com,Tanyi Besong,\w+,role,Inventory User,Warehouse,Item/,
    );
  });

  await test.step('once the rule arrives, a creator’s form says who must submit', async () => {
    await menu(manager, 'Journal Entries');
    await manager.getByRole('row').filter({ hasText: 'Draft' }).getByRole('link').first().click();
    await expect(button(manager, 'Submit')).toBeVisible();

    await link(admin, 'Set the rules').click();
    await button(admin, 'Add Document Type').click();
    await pick(admin, 'Document Type', 'Journal Entry');
    await save(admin);
    await expectSound(admin, 'oversight');
    await reconnect();
    await expect(manager.getByText('someone else must submit it')).toBeVisible();
    await expect(button(manager, 'Submit')).toHaveCount(0);

    await menu(admin, 'Security review');
    await expect(check(admin, 'Dormant API keys')).toContainText('Nothing found');
  });
});
