import { join } from 'node:path';
import { expect, signIn, test } from './fixtures/index.ts';
import { keyward } from './fixtures/server.ts';

test('after a restore, newer work comes back and the administrator is asked to recheck', async ({
  demo,
  openDevice,
  newFolder,
}) => {
  const backup = join(newFolder(), 'company.backup');
  await keyward('backup', backup, '--data', demo.data);
  const page = await openDevice(demo);
  await page.goto('/new/Customer');
  await signIn(page, 'admin@example.com');
  await page.getByLabel('Customer Name', { exact: true }).fill('Lantern Stores');
  const pushed = page.context().waitForEvent('response', async (response) => {
    return response.url().endsWith('/push') && (await response.json()).received === 1;
  });
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await pushed;
  await page.getByRole('navigation').getByRole('link', { name: 'Home', exact: true }).click();

  await keyward('restore', backup, '--data', demo.data, '--force');
  const notice = page.getByRole('region', { name: 'The server was restored from a backup' });
  await notice.getByText('Administrators and System Managers').click();
  await expect(notice.getByRole('link')).toHaveText([/admin@example.com/]);
  await notice.getByRole('button', { name: 'I have checked these' }).click();
  await expect(notice).toBeHidden();

  const other = await openDevice(demo);
  await other.goto('/list/Customer');
  await signIn(other, 'manager@example.com');
  await other.getByRole('searchbox').fill('Lantern');
  await expect(other.getByRole('link', { name: 'Lantern Stores' })).toHaveCount(1);
});
