import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { link, openFrom } from './fixtures/console.ts';
import { PASSWORD, deviceOf, expect, installed, lockButton, test } from './fixtures/index.ts';
import { button, field, heading, menu, more, save, startNew } from './fixtures/screens.ts';
import { keyward } from './fixtures/server.ts';
import { expectSound } from './fixtures/soundness.ts';

const TRIP = {
  doctype: 'DocType',
  name: 'Bus Trip',
  module: 'Fleet',
  autoname: 'TRIP-.####',
  title_field: 'route',
  fields: [
    { fieldname: 'route', fieldtype: 'Data', label: 'Route', reqd: 1 },
    { fieldname: 'depot', fieldtype: 'Link', label: 'Depot', options: 'Depot' },
  ],
  permissions: [{ role: 'Conductor', read: 1, write: 1 }],
};
const driver = (name) => ({ doctype: 'User', name, enabled: 1, roles: [{ role: 'Driver' }] });
const FIXTURES = {
  'user.json': [driver('ada@example.com'), driver('bih@example.com')],
  'custom_docperm.json': [
    { doctype: 'Custom DocPerm', parent: 'Bus Trip', role: 'Driver', read: 1, if_owner: 1 },
  ],
  'user_permission.json': [
    { doctype: 'User Permission', user: 'ada@example.com', allow: 'Depot', for_value: 'Limbe' },
    { doctype: 'User Permission', user: 'bih@example.com', allow: 'Company', for_value: 'Acme' },
  ],
};
const asFile = ([name, records]) => ({
  name,
  mimeType: 'application/json',
  buffer: Buffer.from(JSON.stringify(records)),
});

test('a company moves from Frappe', async ({ newFolder, startServer, openDevice }) => {
  const [app, out] = [newFolder(), newFolder()];
  writeFileSync(join(app, 'bus_trip.json'), JSON.stringify(TRIP));
  await keyward('import', 'frappe', app, '--out', out);
  const file = join(out, 'bus_trip.json');
  const translations = { fr: { 'Bus Trip': 'Voyage', Route: 'Itinéraire' } };
  writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), translations }));
  const server = await startServer('--doctypes', out);
  const page = await openDevice(server);

  await test.step('its doctypes give its forms', async () => {
    await page.goto(server.setupLink);
    const founder = { 'First Name': 'Eno', 'Last Name': 'Tabi', 'Company Name': 'Fako Lines' };
    for (const [label, text] of Object.entries(founder)) await field(page, label).fill(text);
    await field(page, 'Email').fill('eno@example.com');
    await field(page, 'Password').fill(PASSWORD);
    await button(page, 'Create company').click();
    await expect(lockButton(page)).toBeVisible();
    await installed(page);
    await deviceOf(page).goOffline();
    await startNew(page, 'Bus Trip');
    await field(page, 'Route').fill('Coast');
    await field(page, 'Depot').fill('Limbe');
    await save(page);
  });

  await test.step('its fixtures are previewed and imported offline', async () => {
    await menu(page, 'Roles');
    await more(page, 'Import from Frappe');
    const choose = (files) => field(page, 'Choose fixture files').setInputFiles(files.map(asFile));
    await choose([['user.json', [{ ...driver('a@example.com'), enabled: 'yes' }]]]);
    await expect(page.getByRole('alert')).toContainText('[0].enabled: A flag is 0 or 1');
    await button(page, 'Choose other files').click();
    await choose(Object.entries(FIXTURES));
    await expect(page.getByText('ada@example.com is disabled, because a box')).toBeVisible();
    await field(page, 'Let restricted users keep their own documents').check();
    await expect(page.getByText('ada@example.com is disabled')).toBeHidden();
    await expect(
      page.getByText('bih@example.com is disabled, because a restriction'),
    ).toBeVisible();
    await page.locator('summary', { hasText: 'Users' }).click();
    await expect(page.locator('details li')).toHaveText([/^ada.*Driver/, /^bih.*Disabled/]);
    await expectSound(page, '/roles/frappe');
    await button(page, 'Import').click();
    await expect(page.getByText('Imported. New users')).toBeVisible();
    await deviceOf(page).goOnline();
    await expect(page.getByRole('link', { name: 'Up to date' })).toBeVisible();
    await openFrom(page, 'Restrictions', 'Limbe');
    await expect(field(page, 'For Value')).toHaveValue('Limbe');
  });

  await test.step('its own labels are shown in French', async () => {
    await page.goto('/user-settings');
    await field(page, 'Language').selectOption('French');
    await button(page, 'Save').click();
    await menu(page, 'Voyage');
    await expect(heading(page, 'Voyage')).toBeVisible();
    await link(page, 'Coast').click();
    await expect(field(page, 'Itinéraire')).toHaveValue('Coast');
  });
});
