import { link } from './fixtures/console.ts';
import { expect, installed, signIn, test } from './fixtures/index.ts';
import { button, field, heading, menu } from './fixtures/screens.ts';
import { expectSound } from './fixtures/soundness.ts';
import { badge } from './fixtures/sync.ts';
import { tapWire } from './fixtures/wire.ts';

const card = (page, name) => page.getByRole('article', { name });

async function ask(page, reason) {
  await button(page, 'Ask for access').click();
  await field(page, 'Why do you need it?').fill(reason);
  await button(page, 'Send request').click();
  await expect(link(page, 'You have asked')).toBeVisible();
}

test('a seller asks offline, and those who could grant it answer', async ({ demo, openDevice }) => {
  const [sellerWire, adminWire] = [await tapWire(demo), await tapWire(demo)];
  const [seller, manager] = [await openDevice(sellerWire), await openDevice(demo)];
  const admin = await openDevice(adminWire);
  await signIn(seller, 'sales@example.com');
  await installed(seller);
  await signIn(manager, 'manager@example.com');
  await signIn(admin, 'admin@example.com');

  await test.step('a read-only form and a closed screen say why, and take a request', async () => {
    sellerWire.cut();
    await menu(seller, 'Shared with me');
    await seller.getByRole('link', { name: 'Marché Frais Bastos' }).click();
    await expect(seller.getByText('Under your restriction on Territory')).toBeVisible();
    await expectSound(seller, 'read-only');
    await ask(seller, 'Their phone number has changed.');

    await seller.goto('/list/JournalEntry');
    await expect(seller.getByText('None of your roles gives Read on Journal Entry')).toBeVisible();
    await ask(seller, 'To check last month’s rent.');
    await link(seller, 'You have asked').click();
    await expect(seller.getByText('Not sent yet')).toHaveCount(2);
    sellerWire.mend();
    await badge(seller, '2 waiting').click();
    await button(seller, 'Sync now').click();
    await menu(seller, 'Home');
  });

  const write = 'Samuel Ekane · Write: Customer Marché Frais Bastos';
  const journal = 'Samuel Ekane · Read: Journal Entries';
  await test.step('each approver is shown what they could grant, narrowest first', async () => {
    await expect(manager.getByRole('heading', { name: '2 requests wait' })).toBeVisible();
    await manager.getByRole('link', { name: 'Samuel Ekane Write' }).click();
    await expect(card(manager, write)).toContainText('Their phone number has changed.');
    await expect(card(manager, journal)).toHaveCount(0);

    await menu(admin, 'Access requests');
    await expect(card(admin, write).getByRole('radio').first()).toHaveAccessibleName(/^Share/);
    await expect(card(admin, write)).toContainText('Only their restriction on Territory');
    await expect(card(admin, journal).getByRole('radio', { checked: true })).toHaveAccessibleName(
      /^The role Read-only Auditor/,
    );
    await expectSound(admin, '/access-requests');
  });

  await test.step('of two approvals, the one made offline changes nothing', async () => {
    adminWire.cut();
    await field(card(admin, write), 'For').selectOption('90 days');
    await button(card(admin, write), 'Approve').click();
    await field(card(admin, journal), 'Note (optional)').fill('Ask Mireille for the figure.');
    await button(card(admin, journal), 'Decline').click();
    await button(card(manager, write), 'Approve').click();
    await expect(seller.getByText('Approved', { exact: true })).toBeVisible();

    adminWire.mend();
    await badge(admin, '2 waiting').click();
    await button(admin, 'Sync now').click();
    await expect(admin.getByText('Your answer changed nothing')).toBeVisible();
  });

  await test.step('the seller sees both answers, and can now edit', async () => {
    await expect(seller.getByText('Ask Mireille for the figure.')).toBeVisible();
    await expectSound(seller, 'answers');
    await seller.getByRole('link', { name: /Write: Customer.*Mireille Fotso/ }).click();
    await expect(heading(seller, 'Marché Frais Bastos')).toBeVisible();
    await expect(field(seller, 'Phone')).toBeEditable();
  });
});
