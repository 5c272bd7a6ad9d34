import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { coldStart } from './browser/cold-start.js';
import { onTablet } from './browser/tablet.js';
import * as use from './browser/uses.js';
import { durationOf, median } from './measure.js';
import { SCRIPT_LIMIT } from './script-size.js';

const SMOOTH = { atMost: 100 };
const ROOMY = { atMost: 300 };
const QUEUED = 5_000;
/** Memory is read once the app has been left alone this long. Nothing forces a collection. */
const AT_REST = 24_000;

export default async function tablet(report) {
  report.heading("An Administrator's tablet, with 100,000 invoices");
  const fewSaved = await onTablet(1_000, async (small) => {
    await small.context.setOffline(true);
    return use.saveTime(small);
  });
  await onTablet(100_000, async (full) => {
    report.figure('From "Sign in" to the end of the first sync', full.firstSync, 'ms');
    await memory(report, full);
    const opening = () => full.unlock().then(() => full.page.locator('tbody a').first().waitFor());
    report.figure('From "Unlock" to the list', await durationOf(opening), 'ms');
    await smoothness(report, full, fewSaved);
    await full.context.close();
    await full.server.stop();
    const starts = [];
    while (starts.length < 5) starts.push(await coldStart(full));
    report.figure('Cold offline start, slowed', median(starts), 'ms', { atMost: 1_000 });
    const limit = { atMost: SCRIPT_LIMIT / 1_000 };
    report.figure('Gzipped script before sign-in', full.scriptBytes / 1_000, 'kB', limit);
  });

  report.heading("The same, in Chromium's mode for devices with little memory");
  await onTablet(100_000, (full) => memory(report, full), ['--enable-low-end-device-mode']);

  report.heading("An Administrator's tablet, in a company of 1,000,000");
  await onTablet(1_000_000, async (full) => {
    report.figure('From "Sign in" to the end of the first sync', full.firstSync, 'ms');
    await older(report, full);
    await memory(report, full);
    await full.unlock();
    await full.openList();
    const shrinking = async () => assert.ok((await use.shrink(full, 80_000)) < 80_000);
    report.figure(
      'Longest task, slowed: moving the window',
      await full.longestTask(shrinking),
      'ms',
      SMOOTH,
    );
  });
}

async function memory(report, device) {
  await device.openList();
  await use.search(device);
  await setTimeout(AT_REST);
  report.figure('Memory at rest, after a list and a search', await device.memory(), 'MB', ROOMY);
  report.figure('Its peak since the sign-in', device.peakMemory, 'MB');
  await device.press('Lock');
  await device.button('Unlock').waitFor();
  await setTimeout(AT_REST / 2);
  report.figure('Memory before the sign-in', device.emptyMemory, 'MB');
  report.figure('Memory once locked', await device.memory(), 'MB', { atMost: 150 });
}

async function smoothness(report, device, fewSaved) {
  const longest = async (label, work) =>
    report.figure(`Longest task, slowed: ${label}`, await device.longestTask(work), 'ms', SMOOTH);
  await device.openList();
  await longest('scrolling', () => use.scroll(device));
  await longest('typing a search', () => use.search(device));
  await device.visit('/new/SalesInvoice', 'main form input');
  await device.page.locator('main form input').first().focus();
  await longest('typing in a form', () => use.typeInForm(device));
  await device.press('Discard changes');

  await device.context.setOffline(true);
  await device.visit('/import/SalesInvoice', 'main label');
  await longest('importing', () => use.importInvoices(device, QUEUED));
  const saved = await use.saveTime(device);
  report.figure('A save until its row shows, with 1,000 and few queued', fewSaved, 'ms');
  report.figure('With 100,000, and 5,000 queued', saved, 'ms', { atMost: 100 });
  report.figure('The second over the first', saved / fewSaved, 'times', { atMost: 2 });
  await longest('syncing', () => use.deliver(device));
}

async function older(report, { page }) {
  const timed = async (label, work) =>
    report.figure(label, await durationOf(() => page.evaluate(work)), 'ms');
  const held = await page.evaluate(() =>
    globalThis.client.documents.list({ doctype: 'SalesInvoice' }),
  );
  assert.ok(held.isPartial);
  report.figure('Invoices held', held.total, '');
  await timed('A page of older ones', async () => {
    globalThis.older = await globalThis.client.documents.listOlder({ doctype: 'SalesInvoice' });
  });
  await timed('Opening one of them', () =>
    globalThis.client.documents.open(globalThis.older.rows[0].doc),
  );
  await timed('Searching all the older ones for the oldest', async () => {
    const query = { doctype: 'SalesInvoice', search: '-0000001' };
    for (let found; !found?.rows.length;) {
      found = await globalThis.client.documents.listOlder({ ...query, from: found?.next });
      if (!found.rows.length && !found.next) throw new Error('It was not found.');
    }
  });
}
