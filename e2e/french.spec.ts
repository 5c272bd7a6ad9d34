import { SCRIPT_LIMIT, countScripts } from '../bench/script-size.js';
import { PASSWORD, deviceOf, expect, installed, signIn, test } from './fixtures/index.ts';
import { button, field, heading, menu } from './fixtures/screens.ts';

const PHONE = { width: 390, height: 844 };
const DESK = { width: 1280, height: 800 };

/** French runs longer than English. With SCREENSHOTS set to a folder, the screen is pictured there. */
async function expectToFit(page, name) {
  for (const viewport of [PHONE, DESK]) {
    await page.setViewportSize(viewport);
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    expect.soft(width, name).toBeLessThanOrEqual(viewport.width);
    const folder = process.env.SCREENSHOTS;
    if (folder) await page.screenshot({ path: `${folder}/french-${name}-${viewport.width}.png` });
  }
}

/** Opens the sign-in screen for the first time. The precache outlasts all that the page fetches. */
async function expectLightFirstVisit(page, signInLabel) {
  const counted = countScripts(page.context());
  await page.goto('/');
  await expect(button(page, signInLabel)).toBeVisible();
  await installed(page);
  const { bytes, scripts } = counted();
  const listing = JSON.stringify(scripts);
  expect(listing, "the worker's scripts are counted").toContain('/assets/device-');
  expect(bytes, listing).toBeLessThanOrEqual(SCRIPT_LIMIT);
}

test('French follows the browser until My settings say otherwise, even offline', async ({
  demo,
  openDevice,
}) => {
  const visitor = await openDevice(demo, { locale: 'fr-FR' });
  await expectLightFirstVisit(visitor, 'Se connecter');
  await expect(visitor.getByText('Caissier')).toBeVisible();
  await expectToFit(visitor, 'sign-in');
  await field(visitor, 'E-mail').fill('cashier@example.com');
  await field(visitor, 'Mot de passe').fill(PASSWORD);
  await button(visitor, 'Se connecter').click();
  await expect(visitor.getByRole('link', { name: 'Accueil' })).toBeVisible();

  const page = await openDevice(demo, { locale: 'en-US' });
  await expectLightFirstVisit(page, 'Sign in');
  await signIn(page, 'admin@example.com');
  await deviceOf(page).goOffline();
  await demo.stop();
  await page.getByRole('button', { name: 'Account' }).click();
  await page.getByRole('menuitem', { name: 'My settings' }).click();
  await field(page, 'Language').selectOption('French');
  await button(page, 'Save').click();
  await expect(heading(page, 'Mes réglages')).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('lang', 'fr');

  await menu(page, 'Factures de vente');
  const invoices = page.getByRole('table');
  await expect(invoices).toContainText(
    /\d (janv\.|févr\.|mars|avr\.|mai|juin|juil\.|août|sept\.|oct\.|nov\.|déc\.) 20\d\d/,
  );
  await expect(invoices).toContainText(/\d\s\d{3},\d\d/);
  await expectToFit(page, 'list');
  await invoices.getByRole('link').first().click();
  await expect(field(page, 'Échéance')).toBeVisible();
  await expectToFit(page, 'invoice');

  await menu(page, 'Revue de sécurité');
  await expect(button(page, 'Retirer Acheteur')).toBeVisible();
  await menu(page, 'Rôles');
  await expectToFit(page, 'roles');
  await button(page, 'Nom du rôle').click();
  await expect(page.getByRole('table').getByRole('link').first()).toHaveText('Acheteur');
  await page.getByRole('link', { name: 'Vendeur', exact: true }).click();
  await expect(page.getByRole('columnheader', { name: 'Préréglage' })).toBeVisible();
  await expectToFit(page, 'role');
  await page.evaluate(() => history.pushState({}, '', '/roles/frappe'));
  const broken = { name: 'role.json', mimeType: 'application/json', buffer: Buffer.from('[{,]') };
  await page.locator('[type=file]').setInputFiles(broken);
  await expect(page.getByRole('main')).toContainText(/Ligne 1, colonne 3.*pas du JSON valide/);
  await page.getByRole('link', { name: '1 en attente' }).click();
  await expect(heading(page, 'Synchronisation')).toBeVisible();
  await expectToFit(page, 'sync');
});
