import { link, offlineAdministrator } from './fixtures/console.ts';
import { PASSWORD, expect, test } from './fixtures/index.ts';
import { button, field, heading, menu, save } from './fixtures/screens.ts';
import { expectSound } from './fixtures/soundness.ts';

test('the palette, shortcuts, leaving guard and settings work offline', async ({
  demo,
  openDevice,
}) => {
  const { page, reconnect } = await offlineAdministrator(demo, openDevice);
  const goTo = async (text, entry) => {
    await page.keyboard.press('Control+k');
    await expect(field(page, 'Find a screen or a document')).toBeFocused();
    await page.keyboard.type(text);
    await expect(page.getByRole('menuitem').first()).toContainText(entry);
    await expect(page.getByRole('menuitem').first()).toHaveAttribute('data-focused');
  };
  await goTo('atlantic', 'Atlantic Traders');
  await expectSound(page, 'palette');
  await page.keyboard.press('Enter');
  await field(page, 'Phone').fill('555');

  await page.keyboard.press('Alt+n');
  await expect(page.getByRole('alertdialog')).toBeVisible();
  await expectSound(page, 'leaving');
  await button(page, 'Stay').click();
  await page.keyboard.press('Control+n');
  await button(page, 'Keep as a draft').click();
  await expect(heading(page, 'New Customer')).toBeVisible();
  await page.goBack();
  await expect(field(page, 'Phone')).toHaveValue('555');
  await menu(page, 'Home');
  await button(page, 'Discard').click();
  await expect(heading(page, 'Hello')).toBeVisible();
  await page.goBack();
  await expect(field(page, 'Phone')).toHaveValue(/^\+237/);

  await goTo('settings', 'Settings');
  await page.keyboard.press('Enter');
  await expect(link(page.getByRole('navigation', { name: 'Menu' }), 'Settings')).toBeInViewport();
  await link(page, 'Authentication').click();
  await field(page, 'Allow Public Registration').check();
  await save(page);

  const moveTo = async (zone) => {
    await goTo('my sett', 'My settings');
    await page.keyboard.press('Enter');
    await field(page, 'Time Zone').fill(zone);
    await save(page);
    await menu(page, 'Teams');
    await link(page, 'Warehouse').click();
  };
  await moveTo('Asia/Tokyo');
  await field(page, 'Until').fill('2099-01-01T09:30');
  await save(page);
  await moveTo('Africa/Douala');
  await expect(field(page, 'Until')).toHaveValue('2099-01-01T01:30');
  await reconnect();
  expect(await demo.get('AuthSettings', 'AuthSettings')).toMatchObject({
    allowPublicRegistration: true,
  });
});

test('a new company is shown its first steps, and offered the install', async ({
  startServer,
  openDevice,
}) => {
  const server = await startServer();
  const page = await openDevice(server);
  await page.goto(server.setupLink);
  for (const name of ['Company Name', 'First Name', 'Last Name'])
    await field(page, name).fill('Ada');
  await field(page, 'Email').fill('ada@example.com');
  await field(page, 'Password').fill(PASSWORD);
  await expectSound(page, '/setup');
  // Headless Chromium makes no offer of its own.
  await page.evaluate(() => {
    const prompt = async () => (window.wasPrompted = true);
    dispatchEvent(Object.assign(new Event('beforeinstallprompt'), { prompt }));
  });
  await button(page, 'Create company').click();
  await expect(page.getByText('First steps')).toBeVisible();
  await expectSound(page, '/');
  await button(page, 'Install').click();
  expect(await page.evaluate(() => window.wasPrompted)).toBe(true);

  await page.getByRole('link', { name: 'Decide who may do what' }).click();
  await button(page, 'Start from a recipe').click();
  await button(page, 'Create role').click();
  await expect(heading(page, 'Read-only Auditor')).toBeVisible();
  await menu(page, 'Home');
  await expect(page.getByRole('listitem').filter({ hasText: 'Decide who' })).toContainText('Done');

  await page.getByRole('link', { name: 'Add your first colleague' }).click();
  await expect(field(page, 'Password')).toHaveAccessibleDescription(/empty to invite them/);
  await field(page, 'Email').fill('nia@example.com');
  await button(page, 'Save').click();
  await expect(page.getByText('an invitation reaches nobody')).toBeVisible();
  await button(page, 'Send invitation').click();
  await expect(page.getByText('written to the server’s mail folder')).toBeVisible();
});
