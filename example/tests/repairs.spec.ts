import { readFileSync } from 'node:fs';
import { PASSWORD, expect, test } from 'keyward/testing';

test.use({
  keyward: {
    appFolder: 'dist',
    doctypes: [JSON.parse(readFileSync('doctypes/repair.json', 'utf8'))],
    records: [
      { doctype: 'Repair', fault: 'Cracked screen', cost: '42.50' },
      {
        doctype: 'User',
        name: 'tom@example.com',
        roles: [{ role: 'Technician' }],
        mustChangePassword: true,
      },
    ],
  },
});

test('each role has the rights that we mean it to', async ({ company }) => {
  await expect(company).toGrant('Repair', {
    Technician: ['read', 'create', 'write own'],
    Supervisor: ['read', 'write'],
  });
});

test('a new technician logs a repair offline, and only a supervisor sees costs', async ({
  company,
}) => {
  const technician = await company.openDevice();
  const { page } = technician;
  await page.goto('/');
  await page.getByLabel('Email').fill('tom@example.com');
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByLabel('New password').fill('Lantern-otter-57');
  await page.getByRole('button', { name: 'Sign in' }).click();
  await expect(page.getByText('Cracked screen')).toBeVisible();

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
