import { startSmtp } from '../src/server/mail/fixtures/mailbox.ts';
import { startProvider } from '../src/server/providers/fixtures/test-provider.ts';
import { deviceOf, expect, installed, signIn, test as base } from './fixtures/index.ts';
import { button, field, heading, menu, pick, save, startNew } from './fixtures/screens.ts';
import { accountMenu, restAs } from './fixtures/security.ts';

const [ADMIN, SALES] = ['admin@example.com', 'sales@example.com'];
const SETTINGS = 'AuthSettings/AuthSettings';

const test = base.extend({
  office: async ({ demo, openDevice }, provide) => {
    const [smtp, provider, admin] = [
      await startSmtp(),
      await startProvider(),
      await openDevice(demo),
    ];
    await signIn(admin, ADMIN);
    await provide({ admin, smtp, provider, ...(await restAs(admin, demo)) });
    await Promise.all([smtp.close(), provider.close()]);
  },
});

test('work uploads after its author is removed from the tablet, and a share of it is mailed', async ({
  demo,
  office: { admin, smtp, put },
  openDevice,
}) => {
  await put('MailSettings/MailSettings', smtp.settings);
  const tablet = await openDevice(demo);
  await signIn(tablet, SALES);
  await installed(tablet);
  await deviceOf(tablet).goOffline();
  await startNew(tablet, 'Customers');
  await field(tablet, 'Customer Name').fill('Left Behind');
  await save(tablet);
  await accountMenu(tablet, 'Sign out');
  const remove = tablet.getByRole('button', { name: /^Remove .* from this device/ });
  await remove.click();
  await button(tablet, 'Remove').click();
  await expect(remove).toBeHidden();
  await expect(tablet.getByText('1 change on this device is waiting')).toBeVisible();
  await deviceOf(tablet).goOnline();

  await menu(admin, 'Customers');
  await admin.getByRole('link', { name: 'Left Behind' }).click();
  await button(admin, 'Share').click();
  await pick(admin, 'User', 'Comfort', admin.getByRole('dialog'));
  await button(admin, 'Add share').click();
  await expect
    .poll(() => smtp.messages.find(({ to }) => to === 'cashier@example.com')?.subject)
    .toContain('shared Left Behind with you');
});

test('the session cap and timeout sign out, and a guest or an OAuth 2 user gets in', async ({
  demo,
  office: { provider, put, post },
  openDevice,
}) => {
  await put(`User/${SALES}`, { simultaneousSessions: 1 });
  await put(SETTINGS, { sessionIdleTimeout: 0, allowSkipAuth: true });
  await post('SignInProvider', { name: 'Plain', ...provider.oauth });
  const [first, second] = [await openDevice(demo), await openDevice(demo)];
  await signIn(first, SALES);
  await signIn(second, SALES);
  await expect(first.getByText('too many devices at once')).toBeVisible();
  await deviceOf(second).passTime(61 * 60_000);
  await expect(second.getByText('after a long time without activity')).toBeVisible();

  await button(second, 'Continue as Guest').click();
  await expect(second.getByRole('navigation', { name: 'Menu' }).getByRole('link')).toHaveText([
    'Home',
  ]);

  provider.claims = { id: 7, email: 'ebot@example.com', email_verified: true };
  await button(first, 'Continue with Plain').click();
  await field(first, 'Unlock password').fill('Plum-Orbit-Canoe-71');
  await button(first, 'Continue').click();
  await expect(heading(first, /Ebot/)).toBeVisible();
});
