import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { build } from 'vite';
import { startTestServer } from '../src/server/fixtures/test-server.ts';
import { PASSWORD, expect, test as base } from './fixtures/index.ts';

const SELLER = 'sales@example.com';

/** What the client and its parts offer. A name here can never be taken back. */
const MEMBERS = JSON.parse(readFileSync(join(import.meta.dirname, 'public-members.json'), 'utf8'));

const test = base.extend({
  /** Opens the small page of `library-page`, served with the sample company, as someone. */
  openAs: async ({ newFolder, openDevice }, provide) => {
    const outDir = newFolder();
    await build({
      configFile: false,
      logLevel: 'error',
      root: join(import.meta.dirname, 'library-page'),
      plugins: [react()],
      worker: { format: 'es' },
      build: { outDir },
    });
    const server = await startTestServer({ demo: true, appFolder: outDir });
    await provide(async (user) => {
      const page = await openDevice(server);
      await page.goto('/');
      await expect(page.getByTestId('user')).toHaveText('nobody');
      await page.evaluate((args) => client.authService.login(...args), [user, PASSWORD]);
      await expect(page.getByTestId('user')).toHaveText(user);
      return page;
    });
    await server.close();
    expect(server.faults).toEqual([]);
  },
});

test('the permission manager answers from the worker, and throws ForbiddenError', async ({
  openAs,
}) => {
  const page = await openAs(SELLER);
  await test.step('the client has exactly its public members', async () => {
    const members = await page.evaluate((parts) => {
      const namesOf = (object) =>
        object === Object.prototype
          ? []
          : [...Object.getOwnPropertyNames(object), ...namesOf(Object.getPrototypeOf(object))];
      const objects = { ...client, client, passkeys: client.authService.passkeys };
      const isPublic = (name) => name !== 'constructor' && name !== 'console';
      return parts.map((part) => [part, namesOf(objects[part]).filter(isPublic).toSorted()]);
    }, Object.keys(MEMBERS));
    expect(Object.fromEntries(members)).toEqual(MEMBERS);
  });

  const answers = await page.evaluate(async () => {
    const { permissionManager: perm, documents } = client;
    const made = await documents.save({ doctype: 'Customer', values: { customerName: 'Mine' } });
    const { accessibleNames, hasFullAccess } = await perm.getAccessibleDocuments('Customer');
    const other = accessibleNames.find((name) => name !== made.name);
    const thrown = (work) =>
      work.then(
        () => 'ok',
        (error) => [error instanceof ForbiddenError, error.code],
      );
    await perm.clearCache();
    const verbs = ['Read', 'Write', 'Create', 'Delete', 'Submit', 'Cancel'];
    const onDocs = verbs.filter((verb) => verb !== 'Create');
    return {
      hasFullAccess,
      listsAlike: accessibleNames.length === (await documents.list({ doctype: 'Customer' })).total,
      onInvoices: await Promise.all(verbs.map((verb) => perm[`can${verb}`]('SalesInvoice'))),
      onOwn: await Promise.all(onDocs.map((verb) => perm[`can${verb}Doc`]('Customer', made.name))),
      detailed: await perm.hasPermissionDetailed('Customer', 'delete', { docName: made.name }),
      flags: await perm.getDocPermissions('Customer', { docName: other }),
      readable: await perm.getReadableDoctypes(),
      creatable: await perm.getCreatableDoctypes(),
      any: await perm.hasAnyPermissions(['TABLE_Role_READ_USER', 'TABLE_Customer_READ_SYSTEM']),
      all: await perm.hasAllPermissions(['TABLE_Role_READ_USER', 'TABLE_Customer_READ_SYSTEM']),
      allowed: await thrown(perm.validatePermission('Customer', 'read')),
      denied: await thrown(perm.validateDocPermission('Supplier', 'read', 'Any')),
      forOther: await thrown(perm.canRead('Customer', 'admin@example.com')),
    };
  });
  expect(answers).toMatchObject({
    hasFullAccess: false,
    listsAlike: true,
    onInvoices: [true, true, true, true, true, false],
    onOwn: [true, true, true, false, false],
    detailed: {
      allowed: true,
      grantedByRoles: ['Sales User'],
      isOwnerBased: true,
      viaSharing: false,
    },
    flags: { read: true, export: false },
    readable: expect.arrayContaining(['Customer', 'Item']),
    creatable: ['Report', 'Customer', 'Quotation', 'SalesOrder', 'SalesInvoice'],
    any: true,
    all: false,
    allowed: 'ok',
    denied: [true, 'forbidden'],
    forOther: [false, 'cannot-answer-for-user'],
  });
  expect(answers.readable).not.toContain('Role');
});

test('calls in flight reject when the worker dies, and another worker takes over', async ({
  openAs,
}) => {
  const page = await openAs(SELLER);
  await page.workers()[0].evaluate(() => {
    // It ends at the write to the outbox, which never commits.
    IDBObjectStore.prototype.add = function () {
      this.transaction.abort();
      close();
    };
  });
  const request = { doctype: 'Customer', values: { customerName: 'Interrupted' } };
  const codes = await page.evaluate(async (each) => {
    const calls = await Promise.allSettled([each, each].map((one) => client.documents.save(one)));
    return calls.map(({ reason }) => reason?.code);
  }, request);
  expect(codes).toEqual(['worker-stopped', 'worker-stopped']);

  await expect(page.getByTestId('user')).toHaveText(SELLER);
  const found = await page.evaluate(async (again) => {
    await client.documents.save(again);
    return client.documents.list({ doctype: 'Customer', search: 'Interrupted' });
  }, request);
  expect(found.total).toBe(1);
});

test('hooks and <Can> follow roles, shares and the lock without a reload', async ({ openAs }) => {
  const [admin, seller] = [await openAs('admin@example.com'), await openAs(SELLER)];
  const shows = async (answers) => {
    for (const [name, value] of Object.entries(answers)) {
      await expect(seller.getByTestId(name)).toHaveText(String(value));
    }
  };
  await expect(admin.getByTestId('isAdmin')).toHaveText('true');
  await shows({
    sells: true,
    isAdmin: false,
    readsCustomers: true,
    exports: true,
    readsSuppliers: false,
  });
  await expect(seller.getByText('Buea is closed')).toBeVisible();
  await expect(seller.getByText('Suppliers')).toBeHidden();

  await admin.evaluate(async (user) => {
    await client.setRolePermission('Sales User', 'Supplier', { read: true });
    await client.authService.shareDocument('Branch', 'Buea', user);
    await client.permissionManager.shareDocument('Branch', 'Buea', user, { write: true });
  }, SELLER);
  await shows({ readsSuppliers: true, writesBuea: true });
  await expect(seller.getByText('Suppliers')).toBeVisible();
  await expect(seller.getByText('Edit Buea')).toBeVisible();

  await admin.evaluate(async (user) => {
    await client.unshareDocument('Branch', 'Buea', user);
    await client.restoreRoleDefaults('Sales User');
    await client.createRoleFromRecipe((await client.getRoleRecipes())[1].name, 'Receivables');
  }, SELLER);
  await shows({ readsSuppliers: false, writesBuea: false });
  await expect(seller.getByText('Buea is closed')).toBeVisible();
  const role = await admin.evaluate(() => client.getRole('Receivables'));
  expect(Object.values(role.presets)).toContain('Full');

  await seller.evaluate(() => client.authService.lock());
  await shows({ user: 'nobody', sells: false, readsCustomers: false, exports: false });
  await seller.evaluate(() => client.authService.unlock('wrong').catch(() => {}));
  await expect(seller.getByTestId('error')).toContainText('wrong');
  await seller.evaluate((password) => client.authService.unlock(password), PASSWORD);
  await shows({ user: SELLER, error: '', readsCustomers: true });
});
