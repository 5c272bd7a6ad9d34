import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { link, tab } from './fixtures/console.ts';
import { deviceOf, expect, lockButton, signIn, test, unlock } from './fixtures/index.ts';
import { button, field, heading, menu, more } from './fixtures/screens.ts';
import { expectSound } from './fixtures/soundness.ts';

const USERS = 10_000;
const MEMBERS = 2_000;
const MOST_DRAWN = 60;

const numbered = (index) => String(index).padStart(5, '0');
const emailOf = (index) => `clerk${numbered(index)}@example.com`;

/** Written straight into a stopped server's database: as commands they would take minutes. */
function hire(server) {
  const db = new Sqlite(join(server.data, 'keyward.sqlite'));
  const insert = db.prepare(
    'insert into documents (doctype, name, data, version, docstatus) values (?, ?, ?, 1, 0)',
  );
  const standard = { owner: 'admin@example.com', docstatus: 0, version: 1 };
  const add = (doctype, name, values) =>
    insert.run(doctype, name, JSON.stringify({ doctype, name, ...standard, ...values }));
  db.transaction(() => {
    for (let index = 0; index < USERS; index++) {
      const lastName = numbered(index);
      const names = { firstName: 'Clerk', lastName, fullName: `Clerk ${lastName}` };
      add('User', emailOf(index), {
        ...names,
        enabled: true,
        roles: [{ id: '1', role: 'Cashier' }],
      });
    }
    const members = Array.from({ length: MEMBERS }, (_, at) => ({
      id: `${at}`,
      user: emailOf(at),
    }));
    add('Team', 'Tills', { members });
  })();
  db.close();
}

async function expectFew(rows) {
  expect(await rows.count()).toBeGreaterThan(5);
  expect(await rows.count()).toBeLessThan(MOST_DRAWN);
}

test('of 10,000 users, only those in view are in the page', async ({ demo, openDevice }) => {
  await demo.seed([{ doctype: 'SystemSettings', documentsPerDevice: 100 }]);
  await demo.stop();
  hire(demo);
  await demo.start();
  const page = await openDevice(demo);
  await signIn(page, 'admin@example.com');
  const rows = page.locator('tbody > tr');

  await test.step('the list is walked by keyboard and by scrolling', async () => {
    await menu(page, 'Users');
    await page.getByRole('searchbox').fill('clerk');
    await button(page, 'Full Name').click();
    await expect(page.getByRole('table')).toHaveAttribute('aria-rowcount', `${USERS + 1}`);
    await link(page, 'Clerk 00000').press('ArrowDown');
    await expect(link(page, 'Clerk 00001')).toBeFocused();
    await expectFew(rows);
    await page.keyboard.press('End');
    await expect(link(page, 'Clerk 09999')).toBeFocused();
    await expect(link(page, 'Clerk 09999')).toBeInViewport();
    await expect(page.getByRole('row').last()).toHaveAttribute('aria-rowindex', `${USERS + 1}`);
    await expectFew(rows);
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight / 2));
    await expect(link(page, 'Clerk 05000')).toBeAttached();
    await expect(page.locator('tr.gap'), 'only above and below the drawn rows').toHaveCount(2);
    await expectFew(rows);
  });

  await test.step('the way back from a document leads to its row', async () => {
    await link(page, 'Clerk 05000').click();
    await expect(heading(page, 'Clerk 05000')).toBeVisible();
    await page.goBack();
    await expect(link(page, 'Clerk 05000')).toBeFocused();
    await expect(link(page, 'Clerk 05000')).toBeInViewport();
  });

  await test.step('a phone shows as few cards, and selects them all', async () => {
    await page.setViewportSize({ width: 390, height: 844 });
    await field(page, 'Select all that match').check();
    await expect(page.getByText('10,000 selected')).toBeVisible();
    await expectFew(rows);
    await button(page, 'Clear selection').click();
    await page.setViewportSize({ width: 1280, height: 800 });
  });

  await test.step("so it is with a role's holders", async () => {
    await menu(page, 'Roles');
    await link(page, 'Cashier').click();
    await tab(page, 'Holders');
    const holders = page.getByRole('group', { name: '10,002 in all' });
    await holders.getByRole('link', { name: 'Clerk 00000' }).press('End');
    await expect(holders.getByRole('link', { name: 'Hervé Kamdem' })).toBeFocused();
    await expectFew(holders.locator('li'));
    await expectSound(page, 'long-holders');
  });

  await test.step("and with a team's members, where a mistake is found out of view", async () => {
    await menu(page, 'Teams');
    await link(page, 'Tills').click();
    await button(page, 'Add Member').click();
    const added = page.getByRole('group', { name: /2,?001$/ }).getByRole('combobox');
    await expect(added).toBeFocused();
    await expectFew(page.locator('.child-row'));
    await page.locator('.row-scroller').evaluate((box) => box.scrollTo(0, 0));
    await expect(added).toHaveCount(0);
    await button(page, 'Save').click();
    await expect(added).toBeFocused();
    await expect(added).toHaveAttribute('aria-invalid', 'true');
    await button(page, 'Discard changes').click();
  });

  await test.step('so full a device keeps the newest invoices, and fetches an older one', async () => {
    const invoices = (await demo.all('SalesInvoice')).filter(({ docstatus }) => docstatus > 0);
    const [oldest, second] = invoices.toSorted((a, b) => a.version - b.version);
    await menu(page, 'Sales Invoices');
    await expect(page.getByText('Partial', { exact: true })).toBeVisible();
    await expect(rows.first()).toBeVisible();
    await button(page, 'Show older').click();
    await expect(rows).toHaveCount(50);
    await expectSound(page, 'older');
    await deviceOf(page).goOffline();
    await button(page, 'Show more').click();
    await expect(page.getByText('Older documents need the network')).toBeVisible();
    await deviceOf(page).goOnline();
    await expect(rows.last()).toContainText(oldest.name);
    await rows.last().getByRole('link').click();
    await expect(field(page, 'Title')).toHaveValue(oldest.title);
    await page.goBack();
    await expect(rows.filter({ hasText: oldest.name }).getByRole('link')).toBeFocused();
    await demo.seed([
      { doctype: 'Team', name: 'Office', members: [{ user: 'admin@example.com' }] },
    ]);
    await expect(rows, 'a change of access starts the list anew').toHaveCount(50);
    await page.getByRole('searchbox').fill(oldest.name);
    await expect(rows).toHaveCount(1);
    await rows.getByRole('link').click();
    await expect(field(page, 'Title')).toHaveValue(oldest.title);

    await deviceOf(page).goOffline();
    await link(page.getByRole('main'), 'Sales Invoices').click();
    await button(page, 'Back to recent').click();
    await expect(rows).toContainText([oldest.name]);
    await page.getByRole('searchbox').fill(second.name);
    await expect(page.getByText('Nothing recent was found')).toBeVisible();
    await page.keyboard.press('Control+k');
    await page.getByRole('dialog').getByRole('textbox').fill(second.name);
    await expect(page.getByText('Nothing recent matches')).toBeVisible();
    await button(page.getByRole('dialog'), 'Close').click();
    await more(page, 'Report on these');
    await expect(page.getByText('This counts only the drafts and the most recent')).toBeVisible();
    await page.evaluate(
      (name) => history.pushState({}, '', `/edit/SalesInvoice/${name}`),
      second.name,
    );
    await expect(page.getByText('This one opens once the server is in reach')).toBeVisible();
  });

  await test.step('with room for all, a long list keeps its dates and amounts whole on a tablet', async () => {
    const [{ customer, items }] = await demo.all('SalesInvoice');
    const invoice = {
      doctype: 'SalesInvoice',
      customer,
      items: [{ item: items[0].item, rate: 1_234_567 }],
    };
    await demo.seed([
      { doctype: 'SystemSettings', documentsPerDevice: 100_000 },
      ...Array.from({ length: 40 }, () => invoice),
    ]);
    await deviceOf(page).goOnline();
    await page.setViewportSize({ width: 820, height: 1180 });
    await page.evaluate(() => history.pushState({}, '', '/list/SalesInvoice'));
    const cells = page.locator('.long td:is(.short, .numeric, .status)');
    await expect(cells.first()).toBeVisible();
    const cut = await cells.evaluateAll((all) =>
      all.filter((cell) => cell.scrollWidth > cell.clientWidth).map((cell) => cell.textContent),
    );
    expect(cut).toEqual([]);
  });

  await test.step('locking ends the worker that held it all, and loses no input', async () => {
    await page.evaluate(() => history.pushState({}, '', '/new/Customer'));
    await field(page, 'Customer Name').fill('Half typed');
    const ended = page.workers()[0].waitForEvent('close');
    await lockButton(page).click();
    await ended;
    await unlock(page);
    await expect(field(page, 'Customer Name')).toHaveValue('Half typed');
  });
});
