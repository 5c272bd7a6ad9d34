// What someone does with a tablet, each as the benchmark measures it.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { dice, times } from '../company.js';
import { durationOf, median } from '../measure.js';
import { BRANCHES, typedInvoice } from '../trade/invoices.js';

const SAVES = 40;

/** The median milliseconds from a save until the open list has painted its row. */
export async function saveTime(tablet) {
  const random = dice(3);
  await tablet.openList();
  const took = [];
  for (let index = 0; index < SAVES; index++) {
    const values = { ...typedInvoice(random, BRANCHES[0]), title: crypto.randomUUID() };
    took.push(await tablet.page.evaluate(saveUntilShown, values));
  }
  return median(took.slice(SAVES / 4));
}

async function saveUntilShown(values) {
  await new Promise((resolve) => requestIdleCallback(resolve));
  const start = performance.now();
  const row = globalThis.shown(
    () => document.querySelector('tbody a').textContent === values.title,
  );
  await globalThis.client.documents.save({ doctype: 'SalesInvoice', values });
  await row;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return performance.now() - start;
}

/** Row by row and then in leaps, as a finger and a scroll bar do. */
export async function scroll({ page }) {
  const leaps = [50_000, 1_000_000, 2_000_000, -3_000_000];
  await page.mouse.move(700, 500);
  for (const distance of [...times(40, () => 250), ...leaps.flatMap((leap) => [leap, 250, 250])]) {
    await page.mouse.wheel(0, distance);
    await page.evaluate(async () => {
      const isDrawn = () => document.elementFromPoint(700, 500).closest('tr[data-index]');
      do await new Promise(requestAnimationFrame);
      while (!isDrawn());
    });
  }
}

/** A search, key by key until few rows are left, and then its deletion. */
export async function search({ page }) {
  await page.locator('main input[type=search]').focus();
  for (const key of [...'cafe marche 123', ...times(15, () => 'Backspace')]) {
    await page.keyboard.press(key);
    await page.locator('.list[aria-busy=false]').waitFor();
  }
}

export async function typeInForm({ page }) {
  await page.keyboard.type('Two cartons for the wedding on Saturday');
}

/** A CSV file of new invoices, each with one to five rows. */
function invoiceFile(count) {
  const random = dice(count);
  const lines = times(count, (index) => {
    const { customer, branch, items } = typedInvoice(random, BRANCHES[0]);
    return items.map(({ item, qty, rate }, at) =>
      [...(at === 0 ? [`Order ${index}`, customer, branch] : ['', '', '']), item, qty, rate].join(),
    );
  });
  return ['title,customer,branch,items.item,items.qty,items.rate', ...lines.flat()].join('\n');
}

/** Through the import screen, which must be open. */
export async function importInvoices(tablet, count) {
  const folder = mkdtempSync(join(tmpdir(), 'keyward-import-'));
  const path = join(folder, 'invoices.csv');
  writeFileSync(path, invoiceFile(count));
  const label = `Import ${count.toLocaleString('en')} documents`;
  const preview = await durationOf(async () => {
    await tablet.page.locator('input[type=file]').setInputFiles(path);
    await tablet.button(label).waitFor();
  });
  const saving = await durationOf(async () => {
    await tablet.press(label);
    await tablet.button('Choose another file').waitFor();
  });
  rmSync(folder, { recursive: true });
  await tablet.page.waitForFunction(
    (least) => globalThis.client.syncStatus$.getValue().waiting >= least,
    count,
  );
  return { preview, saving };
}

/** Goes online, and waits until the server has applied all that was queued. */
export async function deliver(tablet) {
  await tablet.context.setOffline(false);
  await tablet.page.evaluate(
    () =>
      new Promise((resolve) =>
        globalThis.client.syncStatus$.subscribe(
          ({ waiting, isSyncing }) => waiting === 0 && !isSyncing && resolve(),
        ),
      ),
  );
  const { needsYou, error } = await status(tablet);
  assert.deepEqual([needsYou, error], [0, undefined]);
}

const status = ({ page }) => page.evaluate(() => globalThis.client.syncStatus$.getValue());

/** Lowers the size of every device, and waits until this one has moved its window. */
export function shrink({ page }, documentsPerDevice) {
  return page.evaluate(
    async (values) => {
      const { documents, sync } = globalThis.client;
      const { doc } = await documents.open({ doctype: 'SystemSettings', name: 'SystemSettings' });
      await documents.save({ doctype: doc.doctype, original: doc, values });
      await sync.syncNow();
      return (await documents.list({ doctype: 'SalesInvoice', limit: 0 })).total;
    },
    { documentsPerDevice },
  );
}
