import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { onTablet } from './browser/tablet.js';
import { deliver, importInvoices } from './browser/uses.js';
import { durationOf } from './measure.js';

/** Ten times a usual import, of a month's 2,000 invoices, and a usual export, of 10,000. */
const IMPORTED = 20_000;
const EXPORTED = 100_000;

export default async function transfer(report) {
  report.heading('Importing 20,000 invoices, offline');
  await onTablet(1_000, async (tablet) => {
    await tablet.context.setOffline(true);
    await tablet.visit('/import/SalesInvoice', 'main label');
    const { preview, saving } = await importInvoices(tablet, IMPORTED);
    report.figure('Reading and previewing the file', preview, 'ms');
    report.figure('Saving', saving, 'ms');
    report.figure('Peak memory so far', tablet.peakMemory, 'MB');
    await tablet.press('Lock');
    report.figure(
      'Unlocking with all of them queued',
      await durationOf(() => tablet.unlock()),
      'ms',
    );
    report.figure('Syncing them', await durationOf(() => deliver(tablet)), 'ms');
  });

  report.heading('Exporting 100,000 invoices, with their 300,000 rows');
  await onTablet(EXPORTED, async (tablet) => {
    await tablet.openList();
    for (const format of ['CSV', 'Excel']) {
      await tablet.page.getByRole('button', { name: 'More actions' }).click();
      await tablet.page.getByRole('menuitem', { name: 'Export' }).click();
      await tablet.page.locator('.dialog .choices label').filter({ hasText: format }).click();
      const download = tablet.page.waitForEvent('download');
      let file;
      const took = await durationOf(async () => {
        await tablet.press('Download');
        file = await (await download).path();
      });
      const { size } = statSync(file);
      assert.ok(size > 50 * EXPORTED);
      report.figure(`As ${format}, of ${Math.round(size / 1e6)} MB`, took, 'ms');
      report.figure('Peak memory so far', tablet.peakMemory, 'MB');
    }
  });
}
