import { readFileSync } from 'node:fs';
import { expect, test } from 'keyward/testing';

test.use({
  keyward: {
    appFolder: 'dist',
    doctypes: [JSON.parse(readFileSync('doctypes/repair.json', 'utf8'))],
    records: [{ doctype: 'Repair', fault: 'Cracked screen', cost: '42.50' }],
  },
});

test('each role has the rights that we mean it to', async ({ company }) => {
  await expect(company).toGrant('Repair', {
    Technician: ['read', 'create', 'write own'],
    Supervisor: ['read', 'write'],
  });
});

test('a technician logs a repair offline, and only a supervisor sees costs', async ({
  company,
}) => {
  const technician = await company.signIn({ roles: ['Technician'] });
  const { page } = technician;
  await technician.goOffline();
  await page.getByLabel('Fault').fill('Flat battery');
  await page.getByRole('button', { name: 'Add' }).click();
  await page.getByRole('button', { name: 'Close' }).click();
  await expect(page.getByRole('listitem')).toHaveText(['Flat batteryDone', 'Cracked screen']);
  await expect(page.getByRole('status')).toHaveText('2 waiting, 0 refused');

  await technician.goOnline();
  await technician.waitForSync();
  const supervisor = await company.signIn({ roles: ['Supervisor'] });
  await expect(supervisor.page.getByRole('listitem')).toHaveText([
    'Flat batteryDone',
    /Cracked screen \(cost 42\.50?\)Close/,
  ]);
});
