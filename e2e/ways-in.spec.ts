import { startSmtp } from '../src/server/mail/fixtures/mailbox.ts';
import { CLIENT_SECRET, startProvider } from '../src/server/providers/fixtures/test-provider.ts';
import { deviceOf, expect, lockButton, signIn, test as base, unlock } from './fixtures/index.ts';
import { button, field, heading, menu, save, startNew } from './fixtures/screens.ts';
import { expectSound } from './fixtures/soundness.ts';

const CHOSEN = 'Plum-Orbit-Canoe-71';
const SMTP_PASSWORD = 'MARKER-smtp';

const test = base.extend({
  smtp: async ({ demo: _startsFirst }, provide) => {
    const smtp = await startSmtp({ password: SMTP_PASSWORD });
    await provide(smtp);
    await smtp.close();
  },
  provider: async ({ demo: _startsFirst }, provide) => {
    const provider = await startProvider();
    await provide(provider);
    await provider.close();
  },
  admin: async ({ demo, openDevice }, provide) => {
    const page = await openDevice(demo);
    await signIn(page, 'admin@example.com');
    await provide(page);
  },
});

const link = (page, name) => page.getByRole('link', { name, exact: true });

async function openSettings(page, tab) {
  await menu(page, 'Settings');
  await link(page, tab).click();
}

async function openMessage(page, smtp, subject) {
  const find = () => smtp.messages.find((message) => message.subject.includes(subject));
  await expect.poll(find).toBeDefined();
  await page.goto(find().link);
}

async function typeAndPress(page, values, action) {
  for (const [label, value] of Object.entries(values)) await field(page, label).fill(value);
  await button(page, action).click();
}

const offered = (demo) => async () =>
  (await fetch(`${demo.url}/api/v1/ways-in`, { method: 'POST' })).json();

test('mail is set up in Settings, then invites, resets and registers', async ({
  demo,
  admin,
  smtp,
  openDevice,
}) => {
  await openSettings(admin, 'Authentication');
  await field(admin, 'Allow Public Registration').check();
  await save(admin);
  await expectSound(admin, 'authentication');
  await link(admin, 'Mail').click();
  await expect(admin.getByText('No mail server is set')).toBeVisible();
  await field(admin, 'Encryption').selectOption('None');
  const { host, port, senderAddress } = smtp.settings;
  const server = { 'SMTP Server': host, Port: String(port), 'Sender Address': senderAddress };
  await typeAndPress(admin, { ...server, Username: 'post', Password: SMTP_PASSWORD }, 'Save');
  await expect(admin.getByText('No mail server is set')).toBeHidden();
  await button(admin, 'Send test message').click();
  await expect(admin.getByText('The mail server accepted a message')).toBeVisible();
  await expectSound(admin, 'mail');

  await startNew(admin, 'Users');
  await field(admin, 'Send Welcome Message').uncheck();
  await typeAndPress(admin, { Email: 'nia@example.com', 'First Name': 'Nia' }, 'Save');
  await button(admin, 'Send invitation').click();
  await expect(admin.getByText('Invitation sent')).toBeVisible();
  const page = await openDevice(demo);
  await openMessage(page, smtp, 'You are invited');
  await expect(field(page, 'New password')).toBeVisible();
  await expectSound(page, '/set-password');
  await typeAndPress(page, { 'New password': CHOSEN }, 'Set password');
  await expect(heading(page, /Nia/)).toBeVisible();

  await lockButton(page).click();
  await button(page, 'Switch user').click();
  await link(page, 'Forgot your password?').click();
  await expect(button(page, 'Send link')).toBeVisible();
  await expectSound(page, '/forgot-password');
  await typeAndPress(page, { Email: 'nia@example.com' }, 'Send link');
  await expect(heading(page, 'Check your email')).toBeVisible();
  await openMessage(page, smtp, 'Reset your password');
  await typeAndPress(page, { 'New password': `${CHOSEN}2` }, 'Set password');
  await expect(heading(page, /Nia/)).toBeVisible();
  await openMessage(page, smtp, 'Reset your password');
  await expect(page.getByRole('alert')).toContainText('This link has been used');

  const stranger = await openDevice(demo);
  await stranger.goto('/');
  await link(stranger, 'Create an account').click();
  await expect(button(stranger, 'Create account')).toBeVisible();
  await expectSound(stranger, '/register');
  const details = { 'First Name': 'Zed', Email: 'zed@example.com', Password: CHOSEN };
  await typeAndPress(stranger, details, 'Create account');
  await openMessage(stranger, smtp, 'Confirm your email');
  await expect(button(stranger, 'Confirm')).toBeVisible();
  await expectSound(stranger, '/verify-email');
  await typeAndPress(stranger, { Password: CHOSEN }, 'Confirm');
  await expect(heading(stranger, /Zed/)).toBeVisible();
});

test('an API key is shown once, and opens the Guest role to a visitor', async ({
  demo,
  admin,
  openDevice,
}) => {
  await admin.getByRole('button', { name: /Amara/ }).click();
  await admin.getByRole('menuitem', { name: /settings/i }).click();
  await link(admin, 'Security').click();
  await button(admin, 'New API key').click();
  await typeAndPress(admin, { 'What it is for': 'Kiosk' }, 'Generate');
  const authorization = await field(admin, 'Authorization header').inputValue();
  await button(admin, 'Done').click();
  await expect(admin.getByText(/Kiosk/)).toBeVisible();
  expect(await admin.content()).not.toContain(authorization.split(':')[1]);

  const put = async (path, values) => {
    const request = { method: 'PUT', headers: { authorization }, body: JSON.stringify(values) };
    return (await fetch(`${demo.url}/api/resource/${path}`, request)).status;
  };
  expect(await put('Role/Guest', { permissions: [{ docType: 'Item', readPerm: true }] })).toBe(200);
  expect(await put('AuthSettings/AuthSettings', { requireAuth: false })).toBe(200);
  await button(admin, 'Revoke').last().click();
  await button(admin, 'Revoke key').click();
  await expect(admin.getByText(/Kiosk/)).toHaveCount(0);
  expect(await put('AuthSettings/AuthSettings', { requireAuth: true })).toBe(401);

  const page = await openDevice(demo);
  await page.goto('/');
  await expect(page.getByRole('navigation', { name: 'Menu' }).getByRole('link')).toHaveText([
    'Home',
    'Items',
  ]);
  await menu(page, 'Items');
  await expect(page.getByRole('row').nth(1)).toBeVisible();
  await lockButton(page).click();
  await button(page, 'Continue as Guest').click();
  await expect(heading(page, 'Items')).toBeVisible();
  await button(page, 'Sign in').click();
  await signIn(page, 'sales@example.com');
});

test('the password field is masked, and open to pasting and password managers', async ({
  startServer,
  openDevice,
}) => {
  const page = await openDevice(await startServer(), { permissions: ['clipboard-write'] });
  await page.goto('/');
  const password = field(page, 'Password');
  await expect(password).toHaveAttribute('type', 'password');
  await expect(password).toHaveAttribute('autocomplete', 'current-password');
  await page.evaluate((text) => navigator.clipboard.writeText(text), CHOSEN);
  await password.press('ControlOrMeta+V');
  await expect(password).toHaveValue(CHOSEN);
});

test('a provider signs someone in, and their unlock password works offline', async ({
  demo,
  admin,
  provider,
  openDevice,
}) => {
  await openSettings(admin, 'Providers');
  await button(admin, 'Add provider').click();
  await field(admin, 'OpenID Connect').check();
  const client = { 'Client ID': 'keyward', 'Client Secret': CLIENT_SECRET, Issuer: provider.url };
  await typeAndPress(admin, { 'Name on the Button': 'Staff ID', ...client }, 'Save');
  await expect.poll(offered(demo)).toMatchObject({ providers: ['Staff ID'] });
  await expectSound(admin, 'providers');

  provider.claims = { sub: '1', email: 'ebot@example.com', email_verified: true };
  const page = await openDevice(demo);
  await page.goto('/');
  await button(page, 'Continue with Staff ID').click();
  await typeAndPress(page, { 'Unlock password': 'short' }, 'Continue');
  await expect(field(page, 'Unlock password')).toHaveAttribute('aria-invalid', 'true');
  await expectSound(page, '/provider');
  await typeAndPress(page, { 'Unlock password': CHOSEN }, 'Continue');
  await expect(heading(page, /Ebot/)).toBeVisible();
  await deviceOf(page).goOffline();
  await lockButton(page).click();
  await unlock(page, CHOSEN);
});
