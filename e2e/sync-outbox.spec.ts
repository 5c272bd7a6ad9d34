import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLERK, hireClerk } from './fixtures/clerk.ts';
import { expect, signIn, test } from './fixtures/index.ts';
import { button, field, heading } from './fixtures/screens.ts';
import { rawStorage } from './fixtures/storage.ts';
import { badge, card, creationsOf, newCustomer, reconnected } from './fixtures/sync.ts';

test('a full outbox outlasts an upgrade of storage, a password reset and a revocation', async ({
  demo,
  openDevice,
}) => {
  const { office, wire } = await hireClerk(demo);
  let [isNewBuild, isOnline] = [false, true];
  wire.intercept((incoming, outgoing) => {
    if (incoming.url.startsWith('/api/')) return !isOnline && incoming.destroy();
    if (!/^\/assets\/.*\.js$/.test(incoming.url)) return false;
    const script = readFileSync(join(import.meta.dirname, '../dist/app', incoming.url), 'utf8');
    outgoing.writeHead(200, { 'Content-Type': 'text/javascript', 'Cache-Control': 'no-store' });
    return outgoing.end(isNewBuild ? withNextSchemas(script) : script);
  });
  const old = await openDevice(wire);
  // With no service worker to cache them, each new tab runs the scripts that the cable has then.
  await old.context().addInitScript(() => {
    if (isSecureContext) navigator.serviceWorker.register = () => new Promise(() => {});
  });
  await signIn(old, CLERK);
  const names = ['Before Upgrade', 'From Old Tab', 'From New Tab'];
  const page = await old.context().newPage();

  await test.step('every database is upgraded under an open tab', async () => {
    isOnline = false;
    await newCustomer(old, names[0]);
    isNewBuild = true;
    await page.goto('/');
    await expect(badge(page, '1 waiting')).toBeVisible();
    const databases = Object.values(await rawStorage(page));
    expect(databases.map((stores) => 'next' in stores)).toEqual([true, true, true]);
    await newCustomer(old, names[1]);
    await old.close();
    await newCustomer(page, names[2]);
    await expect(badge(page, '3 waiting')).toBeVisible();
  });

  const password = 'A-quite-different-2027';
  await test.step('the password is reset meanwhile', async () => {
    await office.put(`User/${CLERK}`, { password, mustChangePassword: false });
    isOnline = true;
    await reconnected(page);
    await expect(page.getByText('Your session was ended from elsewhere')).toBeVisible();
    await signIn(page, CLERK, password);
    await badge(page, '3 need you').click();
    for (const name of names) await button(card(page, name), 'Confirm').click();
    await expect.poll(() => names.map((name) => creationsOf(demo, name))).toEqual([1, 1, 1]);
  });

  await test.step('the user is disabled meanwhile', async () => {
    isOnline = false;
    const last = ['Last Day One', 'Last Day Two'];
    for (const name of last) await newCustomer(page, name);
    await office.put(`User/${CLERK}`, { enabled: false });
    isOnline = true;
    await reconnected(page);
    await expect(page.getByText('Your access on this device was withdrawn')).toBeVisible();
    await field(page, 'Email').fill(CLERK);
    await field(page, 'Password').fill(password);
    await button(page, 'Sign in').click();
    await expect(page.getByRole('alert')).toBeVisible();
    expect(Object.keys(await rawStorage(page)).join()).not.toContain('vault');
    const { items } = await office.ask('review-list');
    await office.ask('review', { action: 'apply', enrolment: items[0].enrolment, items });
    expect(last.map((name) => creationsOf(demo, name))).toEqual([1, 1]);
  });

  await test.step('an insecure address is explained', async () => {
    // The name is never looked up: every request to it is answered here, from the test's server.
    const origin = 'http://shop.invalid';
    await page.route(`${origin}/**`, async (route) => {
      const url = route.request().url().replace(origin, demo.url);
      await route.fulfill({ response: await route.fetch({ url }) });
    });
    await page.goto(origin);
    await expect(heading(page, 'Keyward needs a secure address')).toBeVisible();
  });
});

/** The app as a later build might be: each database has one more version, and the outbox a new index. */
function withNextSchemas(script) {
  return script.replaceAll(/(?<=\[\{(lanes|accounts|records):[^}]*\})(?=[\],])/g, (_, store) =>
    store === 'lanes'
      ? `,{next:'key',envelopes:'[enrolment+seq], acknowledgedAt, id'}`
      : `,{next:'key'}`,
  );
}
