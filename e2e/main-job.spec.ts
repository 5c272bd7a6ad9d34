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
import { button, field, pick } from './fixtures/screens.ts';
import { readableStorage, vaultText } from './fixtures/storage.ts';
import { tapWire } from './fixtures/wire.ts';

const CLERK = 'clerk@example.com';
const CLERK_PASSWORD = 'Tin-roof-Rain-47';
const HIDDEN = { creditLimit: '918273', supplier: 'Quietly Unshared' };
const SEEN = { customer: 'Bellweather Bakery', supplier: 'Openhand Mills' };
const OFFLINE = {
  created: 'Nightjar Stores',
  edited: 'Bellweather Patisserie',
  unsaved: 'Halfway Tra',
};

const menu = (page, name) => page.getByRole('navigation').getByRole('link', { name, exact: true });

async function fillIn(page, values) {
  for (const [label, value] of Object.entries(values)) await field(page, label).fill(value);
}

async function save(page) {
  await button(page, 'Save').click();
  await expect(page).toHaveURL(/\/edit\//);
  await expect(page.getByText('Saved', { exact: true }).last()).toBeVisible();
  await expect(page.getByText('Edited', { exact: true })).toBeHidden();
}

async function start(page, list, doctype) {
  await menu(page, list).click();
  await page
    .getByRole('link', { name: `New ${doctype}` })
    .first()
    .click();
}

test('the main job, from setup to revocation', async ({ startServer, openDevice, newFolder }) => {
  test.slow();
  const server = await startServer();
  const wire = await tapWire(server);
  const profile = newFolder();
  const admin = await openDevice(server);
  let clerk;

  await test.step('the one-time link makes the first Administrator', async () => {
    await admin.goto(server.setupLink);
    await fillIn(admin, {
      'First Name': 'Ada',
      'Last Name': 'Okoro',
      'Company Name': 'Okoro & Co',
    });
    await fillIn(admin, { Email: 'ada@example.com', Password: PASSWORD });
    await button(admin, 'Create company').click();
    await expect(lockButton(admin)).toBeVisible();
  });

  await test.step('the administrator adds a role and a user, and shares a document', async () => {
    await start(admin, 'Roles', 'Role');
    await fillIn(admin, { 'Role Name': 'Counter Clerk' });
    await button(admin, 'Customer, Preset: None').click();
    await admin.getByRole('dialog').getByRole('button', { name: /^Edit/ }).click();
    await expect(button(admin, 'Customer, Write: All')).toBeVisible();
    await save(admin);

    await start(admin, 'Users', 'User');
    await fillIn(admin, { Email: CLERK, 'First Name': 'Cleo', Password: CLERK_PASSWORD });
    await field(admin, 'Change at First Use').uncheck();
    await button(admin, 'Add Role').click();
    await pick(admin, 'Role', 'Counter Clerk', admin.getByRole('group', { name: 'Roles, row 1' }));
    await save(admin);

    await start(admin, 'Customers', 'Customer');
    await fillIn(admin, { 'Customer Name': SEEN.customer, 'Credit Limit': HIDDEN.creditLimit });
    await save(admin);
    for (const supplier of [HIDDEN.supplier, SEEN.supplier]) {
      await start(admin, 'Suppliers', 'Supplier');
      await fillIn(admin, { 'Supplier Name': supplier });
      await save(admin);
    }
    await button(admin, 'Share').click();
    await pick(admin, 'User', 'Cleo', admin.getByRole('dialog'));
    await button(admin, 'Add share').click();
    await expect(button(admin, 'Stop sharing with Cleo')).toBeVisible();
    await button(admin, 'Close').click();
    await menu(admin, 'Customers').click();
    await expect(admin.getByRole('link', { name: 'Up to date' })).toBeVisible();
  });

  await test.step('that user receives only what they may see, into an encrypted vault', async () => {
    clerk = await openDevice(wire, { profile });
    await signIn(clerk, CLERK, CLERK_PASSWORD);
    await installed(clerk);
    await menu(clerk, 'Suppliers').click();
    await expect(clerk.getByText(SEEN.supplier)).toBeVisible();

    const [vault, disk] = [
      await vaultText(clerk, CLERK, CLERK_PASSWORD),
      await readableStorage(clerk),
    ];
    expect(disk).toContain(CLERK);
    for (const text of Object.values(SEEN)) {
      expect(wire.text('received')).toContain(text);
      expect(vault).toContain(text);
      expect(disk).not.toContain(text);
    }
    await clerk.getByRole('button', { name: /^Account/ }).click();
    await clerk.getByRole('menuitem', { name: 'Sign out' }).click();
    await expect(button(clerk, 'Sign in')).toBeVisible();
    await clerk.context().close();
  });

  await test.step('with no network the app starts cold, signs in, lists, creates and edits', async () => {
    wire.cut();
    clerk = await openDevice(wire, { profile, offline: true });
    await signIn(clerk, CLERK, CLERK_PASSWORD);
    await start(clerk, 'Customers', 'Customer');
    await fillIn(clerk, { 'Customer Name': OFFLINE.created });
    await save(clerk);
    await menu(clerk, 'Customers').click();
    await clerk.getByRole('link', { name: SEEN.customer }).click();
    await fillIn(clerk, { 'Customer Name': OFFLINE.edited });
    await expect(clerk.getByText('Credit Limit')).toBeHidden();
    await save(clerk);
    await expect(clerk.getByRole('link', { name: /2 waiting/ })).toBeVisible();

    await clerk.goto('/roles');
    await expect(clerk).toHaveURL(/\/permission-denied/);
    await expect(clerk.getByText('needs the Read right on Role')).toBeVisible();
  });

  await test.step('left idle it locks in every tab, and unlocks to the unsaved input', async () => {
    await start(clerk, 'Customers', 'Customer');
    const other = await clerk.context().newPage();
    await other.goto('/list/Customer');
    await expect(other.getByText(OFFLINE.created)).toBeVisible();
    await fillIn(clerk, { 'Customer Name': OFFLINE.unsaved });
    await expect.poll(() => vaultText(clerk, CLERK, CLERK_PASSWORD)).toContain(OFFLINE.unsaved);

    await deviceOf(clerk).passTime(31 * 60_000);
    for (const tab of [clerk, other]) {
      await expect(button(tab, 'Unlock')).toBeVisible();
      expect(await tab.content()).not.toMatch(/Nightjar|Bellweather|Halfway/);
    }
    await fillIn(clerk, { Password: 'Not-the-password-1' });
    await button(clerk, 'Unlock').click();
    await expect(clerk.getByRole('alert')).toContainText(/password/i);
    await unlock(clerk, CLERK_PASSWORD);
    await expect(clerk).toHaveURL(/\/new\/Customer$/);
    await expect(field(clerk, 'Customer Name')).toHaveValue(OFFLINE.unsaved);
    await expect(other.getByText(OFFLINE.created)).toBeVisible();

    const disk = await readableStorage(clerk);
    for (const text of [
      ...Object.values(OFFLINE),
      'CUST-',
      'Counter Clerk',
      CLERK_PASSWORD,
      '/api/',
    ]) {
      expect(disk).not.toContain(text);
    }
    await other.close();
  });

  await test.step('with the tab closed, Background Sync delivers the outbox', async () => {
    const context = clerk.context();
    const tags = await clerk.evaluate(async () =>
      (await navigator.serviceWorker.ready).sync.getTags(),
    );
    expect(tags).toEqual(['keyward-outbox']);
    const blank = await context.newPage();
    await lockButton(clerk).click();
    await expect(button(clerk, 'Unlock')).toBeVisible();
    await clerk.close();
    await expect(admin.getByText(OFFLINE.created)).toBeHidden();

    wire.mend();
    await context.setOffline(false);
    const devtools = await context.newCDPSession(blank);
    const registered = new Promise((resolve) =>
      devtools.on(
        'ServiceWorker.workerRegistrationUpdated',
        ({ registrations: [first] }) => first && resolve(first),
      ),
    );
    await devtools.send('ServiceWorker.enable');
    const { registrationId } = await registered;
    const event = { origin: wire.url, registrationId, tag: tags[0], lastChance: false };
    await devtools.send('ServiceWorker.dispatchSyncEvent', event);

    await expect(admin.getByText(OFFLINE.created)).toBeVisible();
    await expect(admin.getByText(OFFLINE.edited)).toBeVisible();
    await admin.getByRole('link', { name: OFFLINE.edited }).click();
    await expect(field(admin, 'Credit Limit')).toHaveValue(/918,?273/);
    clerk = blank;
  });

  await test.step('the role is taken away, and the documents leave that device', async () => {
    await clerk.goto('/list/Customer');
    await unlock(clerk, CLERK_PASSWORD);
    await expect(clerk.getByText(OFFLINE.created)).toBeVisible();

    await menu(admin, 'Users').click();
    await admin.getByRole('link', { name: 'Cleo' }).click();
    await button(admin, 'Remove row 1').click();
    await save(admin);

    await expect(clerk).toHaveURL(/\/permission-denied/);
    const vault = await vaultText(clerk, CLERK, CLERK_PASSWORD);
    expect(vault).not.toMatch(/Nightjar|Bellweather/);
    expect(vault).toContain(SEEN.supplier);
  });

  for (const text of Object.values(HIDDEN)) expect(wire.text('received')).not.toContain(text);
  expect(wire.text('sent')).not.toMatch(/Nightjar|Patisserie|Halfway/);
});
