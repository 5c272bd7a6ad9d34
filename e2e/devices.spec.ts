import { link, offlineAdministrator, openFrom, tab } from './fixtures/console.ts';
import { expect, installed, signIn, test } from './fixtures/index.ts';
import { button, field, heading, menu, save } from './fixtures/screens.ts';
import { accountMenu } from './fixtures/security.ts';
import { expectSound } from './fixtures/soundness.ts';
import { rawStorage } from './fixtures/storage.ts';
import { badge, card, creationsOf, newCustomer, reconnected } from './fixtures/sync.ts';
import { tapWire } from './fixtures/wire.ts';

const entry = (scope, text) => scope.getByRole('listitem').filter({ hasText: text });

test('a revocation is followed until the last device has it', async ({ demo, openDevice }) => {
  const wire = await tapWire(demo);
  const [desk, away] = [await openDevice(demo), await openDevice(wire)];
  for (const device of [desk, away]) await signIn(device, 'manager@example.com');
  wire.cut();
  const { page, reconnect } = await offlineAdministrator(demo, openDevice);
  const dialog = page.getByRole('dialog');

  await test.step('the sample company has something to show', async () => {
    await menu(page, 'Devices');
    await expect(page.getByRole('row', { name: /Buea road tablet/ })).toContainText(
      /Ebot Ashu.*5 days ago.*\d\.\d.*Has old rights/,
    );
    await expect(page.getByRole('row', { name: /Mireille Fotso/ })).toHaveCount(2);
    await expectSound(page, '/devices');
    await link(page, 'Buea road tablet').click();
    await expect(entry(page, 'Team Warehouse')).toContainText('Not yet');
    await openFrom(page, 'Teams', 'Warehouse');
    await expect(page.getByText('1 device does not know yet')).toBeVisible();
    await openFrom(page, 'Roles', 'Sales User');
    await button(page, 'Show devices').click();
    await expect(entry(dialog, 'Douala till')).toContainText('Arrived');
    await expect(entry(dialog, 'Buea road tablet')).toContainText('Not yet');
    await expectSound(page, 'arrivals');
    await button(dialog, 'Close').click();
  });

  await test.step('offline, the change says that it has not left', async () => {
    await openFrom(page, 'Users', 'Mireille Fotso');
    await tab(page, 'Sessions and devices');
    await expect(entry(page, 'Can work offline until')).toHaveCount(2);
    await expect(entry(page, /Open$/)).toHaveCount(2);
    await expectSound(page, 'user-devices');
    await tab(page, 'Profile');
    await page
      .getByRole('button', { name: /^Remove row 1/ })
      .first()
      .click();
    await save(page);
    await expect(
      page.getByText('takes access away on 2 devices, but has not left'),
    ).toBeInViewport();
  });

  await test.step('one device has it, and the other has a deadline', async () => {
    await reconnect();
    await expect(
      page.getByText(/1 device does not know yet.* until .*1 device has the change/),
    ).toBeVisible();
    for (const [device, count] of [
      [desk, 0],
      [away, 1],
    ]) {
      await expect(link(device.getByRole('navigation', { name: 'Menu' }), 'Customers')).toHaveCount(
        count,
      );
    }
    await button(page, 'Show devices').click();
    const inAWeek = [0, 600_000].map((more) =>
      new Date(Date.now() + 7 * 86_400_000 + more - 300_000).toLocaleDateString('en', {
        dateStyle: 'medium',
      }),
    );
    await expect(entry(dialog, 'Not yet')).toContainText(new RegExp(inAWeek.join('|')));
    wire.mend();
    await reconnected(away);
    await expect(entry(dialog, 'Arrived')).toHaveCount(2);
    await button(dialog, 'Close').click();
    await expect(page.getByText('has reached all 2 devices')).toBeVisible();
  });
});

test('a lost tablet is shut out, gives up its work and is wiped', async ({ demo, openDevice }) => {
  const wire = await tapWire(demo);
  const tablet = await openDevice(wire);
  await signIn(tablet, 'cashier@example.com');
  await expect(badge(tablet, 'Up to date')).toBeVisible();
  await accountMenu(tablet, 'Switch user');
  await signIn(tablet, 'manager@example.com');
  await installed(tablet);
  await menu(tablet, 'Suppliers');
  await expect(tablet.getByRole('table').getByRole('link').first()).toBeVisible();
  const suppliers = await tablet.getByRole('table').getByRole('link').count();
  await expect(badge(tablet, 'Up to date')).toBeVisible();
  wire.cut();
  for (const name of ['Roadside Stores', 'Mispelt Stores']) await newCustomer(tablet, name);
  const { page, reconnect } = await offlineAdministrator(demo, openDevice);

  await test.step('it is reported offline, in one action', async () => {
    await openFrom(page, 'Devices', 'Delivery van');
    await expect(page.getByRole('heading', { name: 'What it held' })).toBeVisible();
    await menu(page, 'Devices');
    await page.getByRole('searchbox').fill('Comfort');
    await page
      .getByRole('row', { name: /Comfort Njie, Mireille Fotso/ })
      .getByRole('link')
      .first()
      .click();
    await button(page, 'Report lost').click();
    await expect(page.getByRole('dialog')).toContainText('Comfort Njie, Mireille Fotso');
    await button(page.getByRole('dialog'), 'Report lost').click();
    await expect(page.getByText('The report has not reached the server yet')).toBeVisible();
    await reconnect();
    await expect(page.getByText(/It is not wiped yet.* until /)).toBeVisible();
    await expect(entry(page, 'Shut out')).toHaveCount(2);
    const held = page.locator('.device-holdings', { hasText: 'Mireille Fotso' });
    await expect(held.locator('div', { hasText: 'Suppliers' })).toHaveText(`Suppliers${suppliers}`);
    await expectSound(page, 'lost-device');
  });

  await test.step('at its next contact it is wiped, and nobody gets back in', async () => {
    wire.mend();
    await reconnected(tablet);
    await expect(
      page.getByText('It erased its data, and the server had all its work'),
    ).toBeVisible();
    await expect(tablet.getByText('Your access on this device was withdrawn')).toBeVisible();
    const storage = await rawStorage(tablet);
    expect(Object.keys(storage).join()).not.toContain('vault');
    expect(storage['keyward-device'].accounts).toEqual([]);
    await field(tablet, 'Email').fill('manager@example.com');
    await field(tablet, 'Password').fill('Keyward-demo-2026');
    await button(tablet, 'Sign in').click();
    await expect(tablet.getByRole('alert')).toContainText('reported lost');
  });

  await test.step('its work is held, and applied or corrected in review', async () => {
    await expect(page.getByText('2 changes from it are held for review')).toBeVisible();
    expect(creationsOf(demo, 'Roadside Stores')).toBe(0);
    await link(page, 'Review').click();
    await button(card(page, 'Roadside Stores'), 'Apply').click();
    await expect(badge(page, '1 to review')).toBeVisible();
    await link(card(page, 'Mispelt Stores'), 'Correct and apply').click();
    await field(page, 'Customer Name').fill('');
    await button(page, 'Save').click();
    await expect(field(page, 'Customer Name')).toHaveAttribute('aria-invalid', 'true');
    await expectSound(page, '/sync/correct/$enrolment/$id');
    await field(page, 'Customer Name').fill('Misspelt Stores');
    await button(page, 'Save').click();
    await expect(heading(page, 'Sync')).toBeVisible();
    await expect(badge(page, 'Up to date')).toBeVisible();
    const names = ['Roadside Stores', 'Misspelt Stores', 'Mispelt Stores'];
    expect(names.map((name) => creationsOf(demo, name))).toEqual([1, 1, 0]);
  });
});
