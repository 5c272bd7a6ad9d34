import { readFile } from 'node:fs/promises';
import { link } from './fixtures/console.ts';
import { deviceOf, expect, installed, signIn, test, unlock } from './fixtures/index.ts';
import { button, field, heading, menu, more } from './fixtures/screens.ts';
import { expectSound } from './fixtures/soundness.ts';
import { tapWire } from './fixtures/wire.ts';

async function download(page, trigger) {
  const [file] = await Promise.all([page.waitForEvent('download'), trigger.click()]);
  return { name: file.suggestedFilename(), buffer: await readFile(await file.path()) };
}

const choose = (page, file) =>
  field(page, 'Choose a file').setInputFiles({ mimeType: 'application/octet-stream', ...file });
const radio = (scope, name) => scope.getByRole('radio', { name });

/** From within the page, since a round trip from here could outlast the import. */
const pressWhileImporting = (page, name) =>
  page.evaluate((text) => {
    const watch = new MutationObserver(() => {
      if (!document.querySelector('progress[aria-label=Importing]')?.value) return;
      watch.disconnect();
      [...document.querySelectorAll('button')].find((each) => each.textContent === text).click();
    });
    watch.observe(document.body, { subtree: true, childList: true, attributes: true });
  }, name);

test('files go in and out offline', async ({ demo, openDevice }) => {
  const wire = await tapWire(demo);
  const page = await openDevice(wire);
  const dialog = page.getByRole('dialog');
  await signIn(page, 'manager@example.com');
  await installed(page);
  wire.cut();
  await deviceOf(page).goOffline();

  await test.step('a file from a French spreadsheet is asked about, and previewed', async () => {
    await menu(page, 'Sales Invoices');
    await more(page, 'Import');
    await expect(heading(page, 'Import Sales Invoices')).toBeVisible();
    await expectSound(page, '/import/$doctype');
    const template = await download(page, button(page, 'CSV'));
    expect(String(template.buffer)).toContain('Number,Title,Customer,Date');

    const rows = [
      'Factures de mars',
      'Titre;Client;Date;Article;Qté;Prix unitaire',
      '=Fête;Café de la Gare;03/04/2026;Ndop rice, 25 kg;2;1 250,50',
      ';;;Ndop rice, 25 kg;1;300',
      'Noël;Personne;05/04/2026;Ndop rice, 25 kg;1;10',
    ];
    const buffer = Buffer.from(rows.join('\r\n'), 'latin1');
    await choose(page, { name: 'mars.csv', buffer });
    await radio(page, 'Qté, =Fête, Noël').check();
    await expect(page.getByText('Answer the questions')).toBeVisible();
    await radio(page, 'April 3, 2026').check();
    await field(page, 'Qté').selectOption('Items: Quantity');
    await expect(radio(page, 'With errors: 1')).toBeChecked();
    await expect(page.getByText(/^Customer: Nothing that you can see/)).toBeVisible();
    await expectSound(page, 'import-preview');
    await radio(page, 'To create: 1').check();
    await expect(page.getByText(/Apr 3, 2026.*Quantity: 2, Rate: 1,250.50/)).toBeVisible();
  });

  await test.step('the refused row is downloaded, corrected and imported', async () => {
    await button(page, 'Import 1 document').click();
    await expect(page.getByText('1 document is saved on this device.')).toBeVisible();
    const { name, buffer } = await download(page, button(page, 'Download these rows'));
    const corrected = String(buffer)
      .replace('Personne', 'Comptoir du Pont')
      .replace('05/04/2026', '2026-04-05');
    await button(page, 'Choose another file').click();
    await choose(page, { name, buffer: Buffer.from(corrected) });
    await button(page, 'Import 1 document').click();
    await link(page, 'Go to Sales Invoices').click();
    await page.getByRole('searchbox').fill('=fete');
    await expect(page.getByRole('row', { name: /=Fête/ })).toContainText('2,801.00');
  });

  await test.step('a searched list is exported, and its text stays text', async () => {
    await more(page, 'Export');
    await expect(dialog).toContainText('1 document, as the list is searched');
    await radio(dialog, 'CSV').check();
    await field(dialog, 'Notes').uncheck();
    await expectSound(page, 'export');
    const text = String((await download(page, button(dialog, 'Download'))).buffer);
    expect(text).toMatch(/,'=Fête,CUST-[\w-]+,Café de la Gare,2026-04-03,/);
    expect(text).not.toContain('Notes');

    await page.getByRole('searchbox').fill('noel');
    await field(page, 'Select Noël').check();
    await button(page.getByRole('region', { name: 'Selection' }), 'Export').click();
    await radio(dialog, 'JSON').check();
    const { buffer } = await download(page, button(dialog, 'Download'));
    expect(JSON.parse(buffer)).toMatchObject([{ title: 'Noël', items: [{ rate: '10.00' }] }]);
  });

  await test.step('a long import is stopped, then cut short by a lock, and finishes without doubling', async () => {
    const names = Array.from({ length: 2_500 }, (_, at) => `Bulk ${at}`);
    const file = { name: 'bulk.csv', buffer: Buffer.from(['Name', ...names].join('\n')) };
    await menu(page, 'Suppliers');
    await more(page, 'Import');
    await choose(page, file);
    await pressWhileImporting(page, 'Stop');
    await button(page, 'Import 2,500 documents').click();
    await expect(page.getByText(/The import stopped with [\d,]+ to go/)).toBeVisible();
    await pressWhileImporting(page, 'Lock');
    await button(page, 'Continue').click();
    await unlock(page);
    const note = page.getByText(/bulk.csv .* stopped after saving [\d,]+ of 2,500/);
    const [, saved] = /saving ([\d,]+)/.exec(await note.textContent());
    await choose(page, file);
    await expect(radio(page, `Already there: ${saved}`)).toBeVisible();
    await page.getByRole('button', { name: /^Import [\d,]+ documents$/ }).click();
    await link(page, 'Go to Suppliers').click();
    await page.getByRole('searchbox').fill('bulk');
    await expect(page.getByText('2,500', { exact: true })).toBeVisible();
  });

  await test.step('a large workbook is exported, and imports again unchanged', async () => {
    const downloads = [];
    page.on('download', (file) => downloads.push(file.suggestedFilename()));
    await more(page, 'Export');
    await radio(dialog, 'CSV').check();
    await button(dialog, 'Download').evaluate((start) => {
      start.click();
      start.previousElementSibling.click();
    });
    await expect(dialog).toBeHidden();
    await more(page, 'Export');
    const workbook = await download(page, button(dialog, 'Download'));
    expect(downloads, 'the cancelled export left no file').toEqual([workbook.name]);
    expect(workbook.name).toMatch(/^Suppliers \d{4}-\d\d-\d\d\.xlsx$/);
    await more(page, 'Import');
    await choose(page, workbook);
    await expect(radio(page, 'Unchanged: 2,500')).toBeChecked();
    await expect(button(page, 'Import')).toBeDisabled();
  });
});
