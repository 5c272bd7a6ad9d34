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
import { button, field } from './fixtures/screens.ts';
import { accountMenu, openSecurity } from './fixtures/security.ts';

async function addPasskey(page, authenticator) {
  await deviceOf(page).addAuthenticator(authenticator);
  await signIn(page, 'sales@example.com');
  await installed(page);
  await openSecurity(page);
  await button(page, 'Add a passkey').click();
  await field(page, 'Current password').fill(PASSWORD);
  await button(page, 'Continue').click();
}

async function usePasskey(page) {
  await button(page, 'Use a passkey').click();
  await expect(lockButton(page)).toBeVisible();
}

test('a passkey with PRF unlocks with the server stopped, until the tablet is shared', async ({
  demo,
  openDevice,
}) => {
  const page = await openDevice(demo);
  await addPasskey(page, { builtIn: true });
  await expect(page.getByText('Unlocks offline')).toBeVisible();
  await button(page, 'Rename My passkey').click();
  await field(page, 'Name').fill('Counter tablet');
  await button(page, 'Rename').click();
  await expect(button(page, 'Remove Counter tablet')).toBeVisible();

  await demo.stop();
  await lockButton(page).click();
  await page.reload();
  await usePasskey(page);
  await accountMenu(page, 'Switch user');
  await demo.start();
  await signIn(page, 'cashier@example.com');
  await accountMenu(page, 'Switch user');
  await button(page, 'Use a passkey').click();
  await expect(page.getByRole('alert')).toContainText('Several people use this device');
});

test('a passkey without PRF says that it needs the server, signs in with it, and can be removed', async ({
  demo,
  openDevice,
}) => {
  const page = await openDevice(demo);
  await addPasskey(page, { prf: false });
  await expect(page.getByText('it unlocks with the server’s help')).toBeVisible();
  await lockButton(page).click();
  await usePasskey(page);

  await deviceOf(page).goOffline();
  await lockButton(page).click();
  await button(page, 'Use a passkey').click();
  await expect(page.getByRole('alert')).toContainText('needs the server');
  await unlock(page);
  await deviceOf(page).goOnline();

  await accountMenu(page, 'Sign out');
  await page.getByRole('button', { name: /^Remove .* from this device/ }).click();
  await button(page, 'Remove').click();
  await expect(page.getByText('On this device', { exact: true })).toBeHidden();
  await usePasskey(page);
  await openSecurity(page);
  await button(page, 'Remove My passkey').click();
  await button(page, 'Remove').click();
  await expect(page.getByText('My passkey')).toHaveCount(0);
});
