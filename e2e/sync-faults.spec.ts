import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deviceOf, expect, installed, lockButton, signIn, test, unlock } from './fixtures/index.ts';
import { button, field, save, startNew } from './fixtures/screens.ts';
import { badge, creationsOf, newCustomer } from './fixtures/sync.ts';
import { tapWire } from './fixtures/wire.ts';

const SALES = 'sales@example.com';
const ROOM = 30_000_000;

/** Runs in the page: writes this many bytes, and says why that failed. */
function overflow(bytes) {
  return new Promise((resolve) => {
    const request = indexedDB.open('filler');
    request.addEventListener('upgradeneeded', () => {
      request.result.createObjectStore('filler').put(new Blob([new Uint8Array(bytes)]), 1);
      const { transaction } = request;
      for (const end of ['abort', 'complete']) {
        transaction.addEventListener(end, () => resolve(transaction.error?.name));
      }
    });
    request.addEventListener('error', (event) => {
      event.preventDefault();
      resolve(request.error.name);
    });
  });
}

test('two tabs and the service worker flush at once, and a worker dies mid-request: one effect', async ({
  demo,
  openDevice,
  newFolder,
}) => {
  const wire = await tapWire(demo);
  const page = await openDevice(wire, { profile: newFolder() });
  await signIn(page, SALES);
  await installed(page);
  const other = await page.context().newPage();
  await other.goto('/sync');
  await expect(badge(other, 'Up to date')).toBeVisible();

  // Pushes are kept back, so that those of a tab and of the service worker are in flight together.
  const kept = [];
  wire.intercept((incoming) => incoming.url.endsWith('/push') && kept.push(incoming.toArray()));
  await newCustomer(page, 'Flushed Once');
  const bodies = async () => (await Promise.all(kept)).map((chunks) => chunks.join(''));
  const withWork = async () => (await bodies()).filter((body) => body.includes('"sealed"'));
  await button(other, 'Sync now').click();
  await expect.poll(async () => (await withWork()).length).toBeGreaterThanOrEqual(2);

  // Each tab's worker ends with its request unanswered.
  wire.intercept(undefined);
  const inFlight = await withWork();
  await other.workers()[0].evaluate(() => void setTimeout(() => close()));
  await page.workers()[0].evaluate(() => void setTimeout(() => close()));
  await Promise.all(
    inFlight.map((body) => fetch(`${demo.url}/api/v1/push`, { method: 'POST', body })),
  );
  for (const tab of [page, other]) await expect(badge(tab, 'Up to date')).toBeVisible();
  expect(creationsOf(demo, 'Flushed Once')).toBe(1);
});

test('work outlasts a browser killed right after "Saved", and needs no Background Sync', async ({
  demo,
  openDevice,
  newFolder,
}) => {
  const wire = await tapWire(demo);
  const profile = newFolder();
  const open = async () => {
    const page = await openDevice(wire, { profile });
    await page.addInitScript(() => {
      delete ServiceWorkerRegistration.prototype.sync;
      delete globalThis.SyncManager;
    });
    return page;
  };
  const first = await open();
  await signIn(first, SALES);
  const devtools = await first.context().browser().newBrowserCDPSession();
  const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
  wire.intercept((incoming) => incoming.url.startsWith('/api/') && incoming.destroy());
  await newCustomer(first, 'Power Cut');
  const closed = once(first.context(), 'close');
  process.kill(processInfo.find(({ type }) => type === 'browser').id, 'SIGKILL');
  await closed;
  expect(creationsOf(demo, 'Power Cut')).toBe(0);

  wire.intercept(undefined);
  const second = await open();
  await second.goto('/');
  await expect(button(second, 'Unlock')).toBeVisible();
  await expect.poll(() => creationsOf(demo, 'Power Cut')).toBe(1);

  await unlock(second);
  wire.cut();
  await deviceOf(second).goOffline();
  await newCustomer(second, 'On Reconnect');
  await expect(badge(second, '1 waiting')).toBeVisible();
  wire.mend();
  await deviceOf(second).goOnline();
  await expect(badge(second, 'Up to date')).toBeVisible();
  expect(creationsOf(demo, 'On Reconnect')).toBe(1);
});

test('a full disk and a lost connection to storage keep the input, and double nothing', async ({
  demo,
  openDevice,
  newFolder,
}) => {
  const page = await openDevice(demo, { profile: newFolder() });
  const devtools = await page.context().newCDPSession(page);
  const setQuota = (quotaSize) =>
    devtools.send('Storage.overrideQuotaForOrigin', { origin: demo.url, quotaSize });
  await setQuota(ROOM);
  await signIn(page, SALES);
  await installed(page);
  await badge(page, 'Up to date').click();
  await expect(page.getByText('has not promised to keep')).toBeVisible();

  await startNew(page, 'Customers');
  await field(page, 'Customer Name').fill('No Room');
  await setQuota(1);
  // Chromium goes by the room that it last found, until a write needs more than that.
  expect(await page.evaluate(overflow, ROOM)).toBe('QuotaExceededError');
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toContainText('This device is full');
  await expect(field(page, 'Customer Name')).toHaveValue('No Room');
  await setQuota(ROOM);
  await save(page);

  await startNew(page, 'Customers');
  await field(page, 'Customer Name').fill('Dropped Line');
  const [worker] = page.workers();
  await worker.evaluate(() => {
    const { add } = IDBObjectStore.prototype;
    // As iOS does: the write is aborted, and its connection closes.
    IDBObjectStore.prototype.add = function (...values) {
      IDBObjectStore.prototype.add = add;
      const request = add.apply(this, values);
      this.transaction.abort();
      this.transaction.db.close();
      globalThis.wasLost = true;
      return request;
    };
  });
  await save(page);
  expect(await worker.evaluate(() => globalThis.wasLost)).toBe(true);
  await expect(badge(page, 'Up to date')).toBeVisible();
  await expect.poll(() => creationsOf(demo, 'Dropped Line')).toBe(1);
  expect(creationsOf(demo, 'No Room')).toBe(1);
});

test('an app that the server has left behind says so, and updates both tabs with nothing lost', async ({
  demo,
  openDevice,
}) => {
  const wire = await tapWire(demo);
  const page = await openDevice(wire);
  await signIn(page, SALES);
  await installed(page);
  const other = await page.context().newPage();
  await other.goto('/new/Customer');
  await field(other, 'Customer Name').fill('Half Typed');

  let isOld = true;
  const script = readFileSync(join(import.meta.dirname, '../dist/app/service-worker.js'));
  wire.intercept((incoming, outgoing) => {
    if (incoming.url === '/service-worker.js') {
      outgoing.setHeader('Content-Type', 'text/javascript');
      return outgoing.end(`${script}\n// A new build.`);
    }
    if (isOld) incoming.url = incoming.url.replace('/api/v1/', '/api/v0/');
    return false;
  });
  const names = ['Queued One', 'Queued Two', 'Queued Three'];
  for (const name of names) await newCustomer(page, name);
  await badge(page, 'Update needed').click();
  await expect(page.getByRole('alert')).toContainText('too old for the server');
  await expect(page.getByText('New Customer Queued Three')).toBeVisible();

  const reloaded = Promise.all([page, other].map((tab) => tab.waitForEvent('load')));
  await button(page, 'Update').click();
  await reloaded;
  isOld = false;
  await expect(lockButton(page)).toBeVisible();
  await button(page, 'Sync now').click();
  await expect(field(other, 'Customer Name')).toHaveValue('Half Typed');
  for (const tab of [page, other]) await expect(badge(tab, 'Up to date')).toBeVisible();
  expect(names.map((name) => creationsOf(demo, name))).toEqual([1, 1, 1]);
});
