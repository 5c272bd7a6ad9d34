import { readFileSync } from 'node:fs';
import { link, openFrom, tab } from './fixtures/console.ts';
import { deviceOf, expect, installed, lockButton, signIn, test, unlock } from './fixtures/index.ts';
import { button, field, heading, menu, save } from './fixtures/screens.ts';
import { expectSound } from './fixtures/soundness.ts';
import { tapWire } from './fixtures/wire.ts';

const panel = (page) => page.getByRole('region', { name: 'Comments and history' });
const entry = (scope, text) => scope.getByRole('listitem').filter({ hasText: text });

async function tablet(demo, openDevice, email) {
  const wire = await tapWire(demo);
  const page = await openDevice(wire);
  await page.addInitScript(() => {
    const { start } = OscillatorNode.prototype;
    window.notesPlayed = 0;
    OscillatorNode.prototype.start = function (...args) {
      window.notesPlayed++;
      start.apply(this, args);
    };
  });
  await signIn(page, email);
  await installed(page);
  return {
    page,
    wire,
    async goOffline() {
      wire.cut();
      await deviceOf(page).goOffline();
    },
    async goOnline() {
      wire.mend();
      await deviceOf(page).goOnline();
      await expect(page.getByRole('link', { name: 'Up to date' })).toBeVisible();
    },
  };
}

async function mention(page, typed, name) {
  await field(page, 'Add a comment').pressSequentially(typed);
  await page.getByRole('option', { name }).click();
}

test('colleagues discuss a document and read its history, offline and online', async ({
  demo,
  openDevice,
}) => {
  const seller = await tablet(demo, openDevice, 'sales@example.com');
  const { page: manager } = await tablet(demo, openDevice, 'manager@example.com');
  const { page } = seller;

  await test.step('offline, a notice leads to its thread, and is then read', async () => {
    await seller.goOffline();
    await expectSound(page, 'notices');
    const notice = page.getByRole('link', { name: /Mireille Fotso commented on Comptoir du Pont/ });
    await notice.click();
    await expect(entry(panel(page), 'Invoices now go to')).toBeInViewport();
    await menu(page, 'Home');
    await expect(page.getByRole('link', { name: /mentioned you/ })).toBeVisible();
    await expect(notice).toBeHidden();
  });

  await test.step('history has the unsent edit, and nothing of a hidden field', async () => {
    await openFrom(page, 'Customers', 'Comptoir du Pont');
    await field(page, 'Phone').fill('+237 600 000 001');
    await save(page);
    await tab(page, 'History');
    await expect(entry(panel(page), 'Not sent yet')).toContainText(/677 204 118.*600 000 001/);
    await expect(entry(panel(page), 'Mireille Fotso changed')).toContainText('achats@');
    await expect(panel(page)).not.toContainText('Credit Limit');
    expect(seller.wire.text('received')).not.toContain('7500000');
  });

  await test.step('a half-written comment outlasts a lock, and is posted offline', async () => {
    await page.getByRole('tab', { name: 'Comments' }).click();
    await button(page, 'Post').click();
    await expect(panel(page)).toContainText('Write something first.');
    await mention(page, '<b>New</b> number, @mir', 'Mireille Fotso');
    await lockButton(page).click();
    await unlock(page);
    await field(page, 'Add a comment').press('Control+End');
    await field(page, 'Add a comment').pressSequentially('and @Tan');
    await expect(page.getByRole('option', { name: 'Tanyi Besong' })).toBeVisible();
    await expectSound(page, 'mention');
    await page.keyboard.press('Enter');
    await page.keyboard.press('Control+Enter');
    await expect(entry(panel(page), 'Not sent yet')).toContainText(
      '<b>New</b> number, @Mireille Fotso and @Tanyi Besong',
    );
  });

  await test.step('online, it reaches the reader with a sound, and its writer is told of the other', async () => {
    await seller.goOnline();
    await expect(panel(page)).toContainText('Not notified: Tanyi Besong.');
    await manager.getByRole('link', { name: /mentioned you.*New/ }).click();
    expect(await manager.evaluate(() => window.notesPlayed)).toBe(2);
    await expect(entry(panel(manager), 'number, @Mireille')).not.toContainText('Not notified');
    await tab(manager, 'History');
    await expect(entry(panel(manager), 'Credit Limit')).toContainText('7,500,000.00');
    await expectSound(manager, 'history');
  });

  await test.step('with sounds muted, a notice still shows; a comment can be removed', async () => {
    await manager.goto('/user-settings');
    await field(manager, 'Mute Sounds').check();
    await save(manager);
    await menu(manager, 'Home');
    await field(page, 'Add a comment').fill('Wrong customer');
    await button(page, 'Post').click();
    const notice = manager.getByRole('link', { name: /commented on.*Wrong customer/ });
    await expect(notice).toBeVisible();
    expect(await manager.evaluate(() => window.notesPlayed)).toBe(0);
    await button(entry(panel(page), 'Wrong customer'), 'Remove this comment').click();
    await button(page.getByRole('dialog'), 'Remove').click();
    await expect(notice).toBeHidden();
  });
});

test('an auditor filters and exports the trail, offline and online', async ({
  demo,
  openDevice,
}) => {
  const { page, goOffline, goOnline } = await tablet(demo, openDevice, 'admin@example.com');
  const list = page.getByRole('list', { name: 'Audit Trail' });
  const exported = async () => {
    await button(page, 'Export').click();
    const download = page.waitForEvent('download');
    await page.getByRole('menuitem', { name: 'CSV' }).click();
    const file = await download;
    return `${file.suggestedFilename()}\n${readFileSync(await file.path(), 'utf8')}`;
  };

  await test.step('offline, the newest entries are there, and said to be partial', async () => {
    await goOffline();
    await lockButton(page).click();
    await field(page, 'Password').fill('not the password');
    await button(page, 'Unlock').click();
    await expect(page.getByRole('alert')).toBeVisible();
    await unlock(page);
    await menu(page, 'Audit Trail');
    await expect(page.getByText('Offline, this shows only the newest entries')).toBeVisible();
    await page.getByRole('searchbox').fill('comptoir du pont');
    await field(page, 'Event').selectOption('Changes');
    const change = entry(list, 'Mireille Fotso').filter({ hasText: 'Changed' });
    await change.getByText('Changed').click();
    await expect(change).toContainText(/Credit Limit.*7,500,000\.00/);
    expect(await exported()).toMatch(/^Audit Trail \(partial\)\.csv.*Credit Limit,.*7,500,000/s);
  });

  await test.step('online, what happened meanwhile is in it, with both times', async () => {
    await goOnline();
    await button(page, 'Clear filters').click();
    await expect(entry(list, 'Exported')).toContainText('CSV');
    await expect(entry(list, /Locked/)).toContainText('by hand');
    const failure = entry(list, 'Sign-in failed');
    await failure.getByText('Sign-in failed').click();
    await expect(failure).toContainText(/Server time.*Device time.*Chrome/);
    await expectSound(page, '/audit-trail');
    await button(page, 'Show older').click();
    await expect(list.getByRole('listitem')).toHaveCount(100);
    expect(await exported()).toMatch(/^Audit Trail\.csv.*Company set up/s);

    await page.getByRole('searchbox').fill('comptoir du pont');
    await field(page, 'Event').selectOption('Comments');
    await expect(list.getByRole('listitem')).toHaveCount(2);
    await list.getByText('Samuel Ekane').click();
    await link(list, 'Open the document').click();
    await expect(heading(page, 'Comptoir du Pont')).toBeVisible();
  });
});
