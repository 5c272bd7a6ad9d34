import { readFile } from 'node:fs/promises';
import { link, openFrom, tab } from './fixtures/console.ts';
import { expect, test } from './fixtures/index.ts';
import { button, field, heading, menu, more, save } from './fixtures/screens.ts';
import { expectSound } from './fixtures/soundness.ts';

const MARKER = /987.?654|Unit Cost/;
const TITLE = 'Gala <img src=x onerror=alert(1)>';
const [MANAGER, SELLER] = ['manager@example.com', 'sales@example.com'];

/** A draft that runs over several pages, with a cost that only level 1 may see. */
async function longInvoice(company) {
  const [customer] = await company.seed([
    { doctype: 'Customer', customerName: 'Hôtel du Phare', email: 'desk@phare.test' },
  ]);
  const stock = await company.all('Item');
  const items = Array.from({ length: 70 }, (_, index) => ({
    item: stock[index % stock.length].name,
    qty: 1,
    rate: '1000.10',
    unitCost: '987654',
  }));
  const invoice = { title: TITLE, customer, date: '2026-03-04', items, notes: 'Side door.\nRing.' };
  await company.seed([{ doctype: 'SalesInvoice', owner: SELLER, ...invoice }]);
}

const dialog = (page) => page.getByRole('dialog');
const figures = (page) => page.getByRole('table', { name: 'Figures' });

test('a document is printed and emailed offline, by those with the right', async ({ company }) => {
  await longInvoice(company);
  const seller = await company.signIn(SELLER);
  const { page } = seller;
  await seller.goOffline();

  await test.step('print', async () => {
    await openFrom(page, 'Sales Invoices', TITLE);
    await link(page, 'Print').click();
    const sheet = page.getByRole('article');
    for (const text of [
      'Wouri & Fako',
      'Draft',
      TITLE,
      'Hôtel du Phare',
      'Mar 4, 2026',
      '70,007.00',
    ]) {
      await expect(sheet).toContainText(text);
    }
    await expect(page.getByRole('main')).not.toContainText(MARKER);
    await expect(field(page, 'Include confidential fields')).toBeHidden();
    await expectSound(page, '/print/$doctype');
    await page.getByRole('radio', { name: 'Français' }).check();
    await expect(sheet).toContainText(/Brouillon.*4 mars 2026.*70\s007,00/s);

    await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
    expect(await page.locator('body').innerText()).toBe(await sheet.innerText());
    const path = process.env.SCREENSHOTS && `${process.env.SCREENSHOTS}/invoice.pdf`;
    const pdf = await page.pdf({ format: 'A4', path });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(3);
    await page.emulateMedia({ media: 'screen' });
  });

  const write = async (subject) => {
    await more(page, 'Send by email');
    await expect(field(page, 'To')).toHaveValue('desk@phare.test');
    await field(page, 'Subject').fill(subject);
  };
  const send = async () => {
    await button(dialog(page), 'Send').click();
    await expect(page.getByText('It will be sent when you are back online')).toBeVisible();
  };

  await test.step('email', async () => {
    await link(page, 'Back to the document').click();
    await write('Your invoice');
    await field(page, 'Cc').fill('nobody');
    await button(dialog(page), 'Send').click();
    await expect(field(page, 'Cc')).toHaveAccessibleDescription(/Enter email addresses/);
    await field(page, 'Cc').fill('"Ngo, Ann" <ann@phare.test>');
    await page.getByText('See what follows your message').click();
    await expectSound(page, 'email');
    await send();
    expect(await company.sentMail()).toEqual([]);
    await seller.goOnline();
    await seller.waitForSync();
    const mail = await company.sentMail();
    expect(mail).toMatchObject([{ subject: 'Your invoice' }, { to: ['desk@phare.test'] }]);
    expect(mail[0].text).toContain('Total: 70,007.00');
    expect(mail[0].text + mail[0].html).not.toMatch(MARKER);
  });

  await test.step('a selection', async () => {
    await menu(page, 'Items');
    await expect(heading(page, 'Items')).toBeVisible();
    for (const index of [1, 2]) await page.getByRole('checkbox').nth(index).check();
    await link(page, 'Print').click();
    await expect(page.getByRole('article')).toHaveCount(2);
    await page.evaluate(() => (window.print = () => (document.title = 'Printed')));
    await button(page, 'Print or save as PDF').click();
    await expect(page).toHaveTitle('Printed');
  });

  await test.step('a right lost while a message waits', async () => {
    await seller.goOffline();
    await openFrom(page, 'Sales Invoices', TITLE);
    await write('Too late');
    await send();
    const { permissions } = await company.get('Role', 'Sales User');
    const rows = permissions.map((row) => ({ ...row, emailPerm: false, printPerm: false }));
    await company.seed([{ doctype: 'Role', name: 'Sales User', permissions: rows }]);
    await seller.goOnline();
    await seller.waitForSync();
    await expect(link(page, 'Print')).toBeHidden();
    await button(page, 'More actions').click();
    await expect(page.getByRole('menuitem')).toHaveText(['Delete']);
    await page.keyboard.press('Escape');
    await page.getByRole('link', { name: /1 needs you/ }).click();
    await expect(page.getByRole('article')).toContainText(/needs the Email right.*Too late/s);
    expect(await company.sentMail()).toHaveLength(2);
  });
});

test('reports are made, given to a role, and run under each viewer’s rights', async ({
  company,
}) => {
  await longInvoice(company);
  const manager = await company.signIn(MANAGER);
  let { page } = manager;
  await manager.goOffline();

  await test.step('costs reach paper only when asked for', async () => {
    await openFrom(page, 'Sales Invoices', TITLE);
    await link(page, 'Print').click();
    await expect(page.getByRole('article')).not.toContainText(MARKER);
    await field(page, 'Include confidential fields').check();
    await expect(page.getByRole('article')).toContainText('987,654.00');
  });

  await test.step('a given report, down to its list', async () => {
    await menu(page, 'Sales by month');
    await expect(page.getByRole('figure')).toContainText('Total by Date');
    await expectSound(page, '/reports/$name');
    const row = figures(page).getByRole('row').nth(2);
    const count = await row.getByRole('cell').first().innerText();
    await row.getByRole('link').click();
    await expect(heading(page, 'Sales Invoices').locator('..')).toHaveText(
      `Sales Invoices${count}`,
    );
  });

  await test.step('a new one is arranged, exported and saved', async () => {
    await menu(page, 'All reports');
    await expect(heading(page, 'Reports')).toBeVisible();
    await expectSound(page, '/reports');
    await link(page.getByRole('main'), 'Sales Invoices').click();
    await page.getByRole('button', { name: /^Remove.*Status/ }).click();
    await field(page, 'Group by').selectOption('title');
    await page.getByRole('checkbox', { name: /Unit Cost/ }).check();
    await expect(figures(page).getByRole('row').nth(1)).toHaveText(
      `${TITLE}170,007.0069,135,780.00`,
    );
    await expectSound(page, '/report/$doctype');

    await button(page, 'Export').click();
    await page.getByRole('radio', { name: 'CSV' }).check();
    const download = page.waitForEvent('download');
    await button(dialog(page), 'Export').click();
    expect(await readFile(await (await download).path(), 'utf8')).toContain(
      `Title,Sales Invoices,Total,Unit Cost\r\n${TITLE},1,70007,69135780\r\n`,
    );
    await button(page, 'Save').click();
    await field(page, 'Title').fill('Costs');
    await button(dialog(page), 'Save').click();
    await expect(heading(page, 'Costs')).toBeVisible();
    await manager.goOnline();
    await manager.waitForSync();
    await manager.close();
  });

  await test.step('an administrator gives it to a role', async () => {
    const admin = await company.signIn('admin@example.com');
    await openFrom(admin.page, 'Roles', 'Sales User');
    await tab(admin.page, 'Screens and more');
    await field(admin.page, 'Costs').check();
    await save(admin.page);
    await admin.waitForSync();
    await admin.close();
  });

  await test.step('its holder sees only what they may', async () => {
    const seller = await company.signIn(SELLER);
    page = seller.page;
    await seller.goOffline();
    await menu(page, 'Costs');
    await expect(page.getByRole('main')).toContainText('a field or a value that you may not see');
    await menu(page, 'Best-selling items');
    await button(page, 'Groups and sums').click();
    await expect(page.getByRole('figure')).toContainText('Amount by Item');
    await expect(page.getByRole('main')).not.toContainText(MARKER);
    await expect(button(page, 'Export')).toBeHidden();
  });
});
