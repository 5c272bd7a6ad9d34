import { CLERK, ROWS, hireClerk } from './fixtures/clerk.ts';
import { openFrom } from './fixtures/console.ts';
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
import { button, field, pick, save, startNew } from './fixtures/screens.ts';
import { accountMenu } from './fixtures/security.ts';
import { readableStorage, vaultText } from './fixtures/storage.ts';
import { badge, card, creationsOf, newCustomer, reconnected } from './fixtures/sync.ts';

const DAY = 86_400_000;

test('a bad network, a bad record, a wrong clock and eight days lose and double nothing', async ({
  demo,
  openDevice,
}) => {
  const { office, wire } = await hireClerk(demo);
  await office.post('Territory', { name: 'Nowhere' });
  const page = await openDevice(wire);
  await signIn(page, CLERK);
  await installed(page);
  const syncNow = async () => {
    await badge(page, /waiting|need/).click();
    await button(page, 'Sync now').click();
  };

  await test.step('a reply dropped after the commit', async () => {
    let sent = 0;
    wire.intercept((incoming, outgoing) => {
      if (!incoming.url.endsWith('/push')) return false;
      void incoming.toArray().then(async (chunks) => {
        const body = chunks.join('');
        const reply = await (
          await fetch(`${demo.url}${incoming.url}`, { method: 'POST', body })
        ).text();
        // Chromium repeats by itself a request whose connection ends before any reply.
        if (body.includes('"sealed"') && ++sent === 1)
          outgoing.write('{', () => outgoing.destroy());
        else outgoing.end(reply);
      });
      return true;
    });
    await newCustomer(page, 'Posted Once');
    await expect.poll(() => sent).toBeGreaterThanOrEqual(2);
    await expect(badge(page, 'Up to date')).toBeVisible();
    expect(creationsOf(demo, 'Posted Once')).toBe(1);
    wire.intercept(undefined);
  });

  await test.step('the second of five is refused', async () => {
    wire.cut();
    await newCustomer(page, 'First In Line');
    await startNew(page, 'Customers');
    await field(page, 'Customer Name').fill('Second In Line');
    await pick(page, 'Territory', 'Nowhere');
    await save(page);
    await expect(page).toHaveURL(/\/edit\//);
    await field(page, 'Phone').fill('555 0103');
    await save(page);
    for (const name of ['Fourth In Line', 'Fifth In Line']) await newCustomer(page, name);
    await office.delete('Territory/Nowhere');
    await badge(page, '5 waiting').click();
    wire.mend();
    await button(page, 'Sync now').click();
    await expect(badge(page, '2 need you')).toBeVisible();
    await expect(card(page, 'Second In Line')).toContainText(
      /1 later change builds on this one.*555 0103/s,
    );
    const places = ['First', 'Second', 'Fourth', 'Fifth'];
    expect(places.map((place) => creationsOf(demo, `${place} In Line`))).toEqual([1, 0, 1, 1]);
    await button(page, 'Discard').click();
    await page.getByRole('radio', { name: 'Discard it too' }).check();
    await button(page.getByRole('alertdialog'), 'Discard').click();
    await expect(badge(page, 'Up to date')).toBeVisible();
  });

  // The second move undoes the first, and goes as far again the other way.
  for (const [clock, move] of [
    ['Ahead', DAY],
    ['Behind', -2 * DAY],
  ]) {
    await test.step(`a clock a day ${clock.toLowerCase()}`, async () => {
      const { name } = await office.post('Customer', { customerName: clock });
      await lockButton(page).click();
      await deviceOf(page).passTime(move);
      await unlock(page);
      await openFrom(page, 'Customers', clock);
      wire.cut();
      for (const [label, value] of [
        ['Address', 'Mine'],
        ['Phone', '555 0001'],
      ]) {
        await field(page, label).fill(value);
        await save(page);
      }
      await office.put(`Customer/${name}`, { phone: '555 0002', customerName: `${clock} Ltd` });
      wire.mend();
      await syncNow();
      await expect(badge(page, '1 needs you')).toBeVisible();
      const merged = { address: 'Mine', phone: '555 0002', customerName: `${clock} Ltd` };
      expect(await office.get(`Customer/${name}`)).toMatchObject(merged);
      await button(page, 'Choose what to keep').click();
      await button(page, 'Keep these').click();
      await expect.poll(async () => (await office.get(`Customer/${name}`)).phone).toBe('555 0001');
    });
  }

  await test.step('401, 500, a captive portal, and eight days', async () => {
    wire.cut();
    await newCustomer(page, 'Patient Stores');
    await badge(page, '1 waiting').click();
    for (const [status, body] of [
      [401, '{"message":"Log in to the proxy"}'],
      [500, 'Bad gateway'],
      [200, '<h1>Welcome to the café</h1>'],
    ]) {
      let pushes = 0;
      wire.intercept((incoming, outgoing) => {
        pushes += incoming.url.endsWith('/push');
        return incoming.url.startsWith('/api/') && outgoing.writeHead(status).end(body);
      });
      wire.mend();
      await button(page, 'Sync now').click();
      // A second push shows that the answer to the first left the work in the outbox.
      await expect.poll(() => reconnected(page).then(() => pushes)).toBeGreaterThanOrEqual(2);
      await expect(badge(page, '1 waiting')).toBeVisible();
    }
    await deviceOf(page).passTime(8 * DAY);
    await field(page, 'Password').fill(PASSWORD);
    await button(page, 'Unlock').click();
    await expect(page.getByRole('alert')).toContainText(/offline|reconnect/i);
    expect(creationsOf(demo, 'Patient Stores')).toBe(0);
    wire.intercept(undefined);
    await reconnected(page);
    await expect.poll(() => creationsOf(demo, 'Patient Stores')).toBe(1);
  });
});

test('what is revoked leaves storage and returns, and the next user gets none of a pull under way', async ({
  demo,
  openDevice,
}) => {
  const withLimits = [...ROWS, { docType: 'Customer', permLevel: 1 }];
  const { office, wire } = await hireClerk(demo, withLimits);
  await office.post('Customer', { customerName: 'Vanishing Ltd', creditLimit: '616161' });
  const supplier = await office.post('Supplier', { supplierName: 'Lent Mill' });
  const terms = {
    shareDocType: 'Supplier',
    shareName: supplier.name,
    user: CLERK,
    notifyByEmail: false,
  };
  const share = await office.post('DocShare', terms);
  const page = await openDevice(wire);

  await test.step('a first sync counts the documents that its user may see', async () => {
    const { promise: asked, resolve } = deferred();
    let stretches = 0;
    wire.intercept(
      (incoming) =>
        incoming.url.endsWith('/reconcile') && ++stretches === 2 && (resolve(incoming), true),
    );
    const entering = signIn(page, CLERK);
    const held = await asked;
    const { counts } = JSON.parse(wire.text('received').match(/{"counts":{.*?}.*?}/)[0]);
    expect(counts.Supplier).toBe(1);
    const bar = page.getByRole('progressbar');
    await expect(bar).toHaveAttribute('max', `${Object.values(counts).reduce((a, b) => a + b)}`);
    await expect(bar).toHaveAttribute('value', `${Object.values(counts)[0]}`);
    held.destroy();
    await entering;
  });
  await installed(page);

  const marks = ['616161', 'Lent Mill', 'Vanishing Ltd'];
  const expectStored = (...wanted) =>
    expect
      .poll(async () => {
        const text = await vaultText(page, CLERK, PASSWORD);
        return marks.filter((mark) => text.includes(mark));
      })
      .toEqual(wanted);
  await test.step('a field level, a share and a role', async () => {
    await expectStored(...marks);
    await office.put('Role/Clerk', { permissions: ROWS });
    await expectStored('Lent Mill', 'Vanishing Ltd');
    await office.delete(`DocShare/${share.name}`);
    await expectStored('Vanishing Ltd');
    await office.put(`User/${CLERK}`, { roles: [] });
    await expectStored();

    await office.put(`User/${CLERK}`, { roles: [{ role: 'Clerk' }] });
    await office.put('Role/Clerk', { permissions: withLimits });
    await office.post('DocShare', terms);
    await expectStored(...marks);
    await openFrom(page, 'Customers', 'Vanishing Ltd');
    await expect(field(page, 'Credit Limit')).toHaveValue(/616.?161/);
  });

  await test.step('a switch of users during a pull', async () => {
    const [asked, switched] = [deferred(), deferred()];
    wire.intercept((incoming, outgoing) => {
      if (!incoming.url.endsWith('/pull')) return false;
      void incoming.toArray().then(async (chunks) => {
        const { authorization } = incoming.headers;
        const request = { method: 'POST', headers: { authorization }, body: chunks.join('') };
        const reply = await (await fetch(`${demo.url}${incoming.url}`, request)).text();
        if (reply.includes('In Flight')) {
          asked.resolve();
          await switched.promise;
        }
        outgoing.end(reply);
      });
      return true;
    });
    await office.put(`Supplier/${supplier.name}`, { supplierName: 'In Flight' });
    await asked.promise;
    wire.intercept(undefined);
    await accountMenu(page, 'Switch user');
    await signIn(page, 'sales@example.com');
    switched.resolve();
    await syncedAgain(page);
    const seen = [
      await vaultText(page, 'sales@example.com', PASSWORD),
      await readableStorage(page),
      await page.content(),
    ].join();
    for (const text of ['In Flight', '616161', '/api/']) expect(seen).not.toContain(text);
  });
});

async function syncedAgain(page) {
  await badge(page, 'Up to date').click();
  await button(page, 'Sync now').click();
  await expect(button(page, 'Sync now')).not.toHaveAttribute('aria-disabled');
}

function deferred() {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}
