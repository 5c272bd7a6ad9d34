import { TOTP } from 'otpauth';
import {
  PASSWORD,
  deviceOf,
  expect,
  installed,
  lockButton,
  signIn,
  test,
  unlock,
} from './fixtures/index.ts';
import { button, field, heading, menu, save } from './fixtures/screens.ts';
import { accountMenu, openSecurity } from './fixtures/security.ts';
import { expectSound } from './fixtures/soundness.ts';

const [ADMIN, SALES, CASHIER] = ['admin', 'sales', 'cashier'].map((name) => `${name}@example.com`);
const MINUTE = 60_000;

async function submit(page, values, action) {
  for (const [label, value] of Object.entries(values)) await field(page, label).fill(value);
  await button(page, action).click();
}

/** What an authenticator app would show, given the key on the screen. */
async function codeFromApp(page) {
  const key = await page.locator('a[href^="otpauth:"]').innerText();
  return new TOTP({ secret: key.replaceAll(' ', '') }).generate();
}

test('a first sign-in sets up a second factor and replaces the administrator’s password', async ({
  demo,
  openDevice,
}) => {
  const [given, own] = ['Harbour-quince-83', 'Lantern-otter-57'];
  const [admin, page] = [await openDevice(demo), await openDevice(demo)];
  await signIn(admin, ADMIN);
  await installed(admin);
  await admin.goto(`/edit/User/${SALES}`);
  await field(admin, 'Password').fill(given);
  await expect(field(admin, 'Change at First Use')).toBeChecked();
  await field(admin, 'Require a Second Factor').check();
  await save(admin);
  await expect(admin.getByRole('link', { name: 'Up to date' })).toBeVisible();

  await page.goto('/');
  await submit(page, { Email: SALES, Password: given }, 'Sign in');
  await expect(page.getByText('Scan this')).toBeVisible();
  const [recovery] = await page
    .getByRole('list', { name: 'Recovery codes' })
    .getByRole('listitem')
    .allInnerTexts();
  await expectSound(page, 'second-factor');
  await submit(page, { Code: 'guess' }, 'Continue');
  await expect(page.getByRole('alert')).toContainText('wrong');
  await submit(page, { Code: await codeFromApp(page) }, 'Continue');

  await field(page, 'New password').fill('Password1');
  await expect(page.getByText('too easy to guess')).toBeVisible();
  await submit(page, { 'New password': own }, 'Continue');
  await expect(lockButton(page)).toBeVisible();

  await deviceOf(page).goOffline();
  await accountMenu(page, 'Sign out');
  await signIn(page, SALES, own);
  await deviceOf(page).goOnline();
  await submit(page, { Code: recovery }, 'Continue');
  await expect(page.getByRole('link', { name: 'Up to date' })).toBeVisible();

  await openSecurity(page);
  await button(page, 'Set up again').click();
  await submit(page, { 'Current password': own }, 'Continue');
  await submit(page, { Code: await codeFromApp(page) }, 'Continue');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('sleep locks, the next user finds nothing of the last, and the allowance warns', async ({
  demo,
  openDevice,
}) => {
  const page = await openDevice(demo);
  await signIn(page, ADMIN);
  await installed(page);
  await menu(page, 'Suppliers');
  await page.getByRole('table').getByRole('link').first().click();
  const supplier = await field(page, 'Supplier Name').inputValue();
  const place = page.url();
  const other = await page.context().newPage();
  await other.goto(place);
  await expect(heading(other, supplier)).toBeVisible();

  await deviceOf(page).passTime(31 * MINUTE, { wake: false });
  await page.keyboard.press('Shift');
  for (const tab of [page, other]) await expect(button(tab, 'Unlock')).toBeVisible();
  await button(page, 'Switch user').click();
  await signIn(page, CASHIER);
  for (const tab of [page, other]) {
    await expect(heading(tab, 'Hello')).toBeVisible();
    await expect(tab).toHaveURL('/');
    expect(await tab.content()).not.toContain(supplier);
  }

  await demo.stop();
  await accountMenu(page, 'Switch user');
  await page.getByRole('button', { name: ADMIN }).first().click();
  await expectSound(page, 'known-accounts');
  await submit(page, { Password: PASSWORD }, 'Sign in');
  await expect(heading(page, supplier)).toBeVisible();

  await lockButton(page).click();
  await deviceOf(page).passTime(6 * 24 * 60 * MINUTE);
  await unlock(page);
  await expect(page.getByText('must reach the server by')).toBeVisible();
});

test('a session is locked by an administrator, and ended by its user from another device', async ({
  demo,
  openDevice,
}) => {
  const own = 'Lantern-otter-57';
  const [desk, tablet] = [await openDevice(demo), await openDevice(demo)];
  await signIn(tablet, ADMIN);
  await signIn(desk, ADMIN);
  await menu(desk, 'Sessions');
  await desk.getByRole('table').getByRole('link').last().click();
  await field(desk, 'Locked').check();
  await save(desk);
  await expect(tablet.getByText('An administrator locked it')).toBeVisible();
  await openSecurity(desk);
  const devices = desk.getByRole('region', { name: 'Devices' });
  await expect(devices.getByRole('listitem')).toHaveText([/This device.*127\.0\.0\.1/, /Locked/]);
  await expectSound(desk, 'security');
  await unlock(tablet);
  await expect(devices.getByText('Locked')).toBeHidden();

  await button(desk, 'Change password').click();
  await submit(desk, { 'Current password': PASSWORD, 'New password': own }, 'Change');
  await expect(tablet.getByText('ended from elsewhere')).toBeVisible();
  await signIn(tablet, ADMIN, own);

  await button(desk, 'Revoke').click();
  await field(desk, 'The device is lost or stolen').check();
  await desk.getByRole('dialog').getByRole('button', { name: 'Revoke' }).click();
  await expect(tablet.getByText('was withdrawn')).toBeVisible();
  await button(desk, 'Sign out everywhere').click();
  await button(desk, 'Sign out').click();
  await expect(button(desk, 'Sign in')).toBeVisible();
});
