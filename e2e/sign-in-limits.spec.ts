import { startSmtp } from '../src/server/mail/fixtures/mailbox.ts';
import { PASSWORD, test as base, expect, signIn } from './fixtures/index.ts';
import { button, field } from './fixtures/screens.ts';
import { accountMenu, restAs } from './fixtures/security.ts';

const [ADMIN, CASHIER] = ['admin@example.com', 'cashier@example.com'];

const test = base.extend({
  smtp: async ({ demo: _startsFirst }, provide) => {
    const smtp = await startSmtp();
    await provide(smtp);
    await smtp.close();
  },
});

/** The time of day in UTC, this many hours on. */
const hoursOn = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString().slice(11, 16);

test('addresses, hours, mailed codes and the lockout each stand in the way, and say so', async ({
  demo,
  smtp,
  openDevice,
}) => {
  const [admin, page] = [await openDevice(demo), await openDevice(demo)];
  await signIn(admin, ADMIN);
  const { put } = await restAs(admin, demo);
  async function attempt(password) {
    await field(page, 'Password').fill(password);
    await button(page, 'Sign in').click();
  }
  async function giveMailedCode(tab, user) {
    const mailed = () => smtp.messages.find(({ to, code }) => to === user && code)?.code;
    await expect.poll(mailed).toBeDefined();
    await field(tab, 'Code').fill(mailed());
    await button(tab, 'Continue').click();
  }
  const alert = page.getByRole('alert');

  await put(`User/${CASHIER}`, { restrictIp: '192.0.2.0/24', username: 'comfort' });
  await page.goto('/');
  await field(page, 'Email').fill('Comfort');
  await attempt(PASSWORD);
  await expect(alert).toContainText('cannot be used from this network (127.0.0.1)');

  const [loginAfter, loginBefore] = [hoursOn(1), hoursOn(2)];
  const hours = { loginAfter, loginBefore, timeZone: 'UTC' };
  await put(`User/${CASHIER}`, { restrictIp: '127.0.0.0/8', ...hours });
  await attempt(PASSWORD);
  await expect(alert).toContainText(`from ${loginAfter} to ${loginBefore} (UTC)`);

  await put(`User/${CASHIER}`, { loginAfter: hoursOn(-1), twoFactorEnabled: true });
  await put('MailSettings/MailSettings', smtp.settings);
  const settings = { enableTwoFactor: true, twoFactorMethod: 'Email', maxLoginAttempts: 1 };
  await put('AuthSettings/AuthSettings', settings);
  await attempt(PASSWORD);
  await expect(page.getByText('just sent to your email')).toBeVisible();
  await giveMailedCode(page, CASHIER);
  await expect(page.getByRole('link', { name: 'Up to date' })).toBeVisible();

  await accountMenu(page, 'Sign out');
  await field(page, 'Email').fill(CASHIER);
  await attempt('Wrong-password-1');
  await expect(alert).toContainText('The email or the password is wrong');
  await attempt(PASSWORD);
  await expect(alert).toContainText('too many wrong passwords');

  await button(admin, 'Set up').click();
  await field(admin, 'Current password').fill(PASSWORD);
  await button(admin, 'Continue').click();
  await giveMailedCode(admin, ADMIN);
  await button(admin, 'Turn off').click();
  await field(admin, 'Current password').fill(PASSWORD);
  await button(admin.getByRole('dialog'), 'Turn off').click();
  await expect(button(admin, 'Set up')).toBeVisible();
});
