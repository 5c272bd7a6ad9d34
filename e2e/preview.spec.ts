import { link, offlineAdministrator, openFrom, tab } from './fixtures/console.ts';
import { expect, signIn, test } from './fixtures/index.ts';
import { button, field, menu, pick, save } from './fixtures/screens.ts';
import { expectSound } from './fixtures/soundness.ts';

const previewOn = (page) => page.getByRole('region', { name: 'What will this change do?' });
const open = (scope, text) => scope.locator('summary', { hasText: text }).click();

test('what one device foretells, offline, happens on another', async ({ demo, openDevice }) => {
  const seller = await openDevice(demo);
  await signIn(seller, 'sales@example.com');
  const { page, reconnect } = await offlineAdministrator(demo, openDevice);
  const preview = previewOn(page);
  let lost;

  await test.step('a role gains a field', async () => {
    await openFrom(page, 'Roles', 'Sales User');
    await button(page, 'Customer, level 1, Read: None').click();
    await page.getByRole('dialog').getByRole('button', { name: 'Every document' }).click();
    await expect(preview).toContainText('3 people gain');
    await open(preview, 'What will');
    await open(preview, /Customers: \d+ documents.*see Credit Limit/);
    await open(preview, 'Samuel Ekane');
    await expect(preview.getByRole('listitem').first()).toBeVisible();
    await expectSound(page, 'preview-role');
    await save(page);
    await expect(preview).toBeHidden();
  });

  await test.step('a restriction takes documents away', async () => {
    await openFrom(page, 'Users', 'Samuel Ekane');
    await tab(page, 'Restrictions');
    await button(page, 'Add restriction').click();
    await pick(page, 'Allow', 'Territory');
    await pick(page, 'For Value', 'Edéa');
    await field(page, 'Applicable For').selectOption('Customer');
    await field(page, 'Exclude').check();
    await expect(preview).toContainText('1 person loses');
    await open(preview, 'What will');
    await open(preview, /Customers: \d+ documents?Read/);
    await open(preview, 'Samuel Ekane');
    await expect(preview.getByRole('listitem').first()).toBeVisible();
    lost = await preview
      .locator('li > div')
      .evaluateAll((all) => all.map((each) => each.firstChild.data));
    await expectSound(page, 'preview-restriction');
    await button(page.getByRole('dialog'), 'Add').click();
  });

  await test.step('the seller loses exactly those customers, and sees the field', async () => {
    await menu(seller, 'Customers');
    const names = seller.getByRole('table').getByRole('link');
    await expect(link(seller, lost[0])).toBeVisible();
    const before = await names.allTextContents();
    expect(before).toEqual(expect.arrayContaining(lost));
    await reconnect();
    await expect(names).toHaveText(before.filter((name) => !lost.includes(name)));
    await names.first().click();
    await expect(field(seller, 'Credit Limit')).toBeVisible();
  });
});
