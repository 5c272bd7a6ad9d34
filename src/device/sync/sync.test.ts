import { expect, test } from 'vitest';
import { ADMIN, must } from '../../server/fixtures/test-server.ts';
import { createTestDevice } from '../fixtures/test-device.ts';
import { EDIT, LIMITS, openShop } from '../fixtures/test-shop.ts';

const shop = openShop();
const { clerk, customer } = shop;
const sent = (device) => device.wire.map(({ reply }) => reply).join();

test('work saved offline shows at once, and reaches the server when the network is back', async () => {
  const { user, device, tab } = await clerk();
  device.isOnline = false;
  const { name } = await tab.save({
    doctype: 'Customer',
    values: { customerName: 'Épicerie Lune' },
  });
  await tab.edit('Customer', name, { customerName: 'Épicerie du Soleil' });
  await tab.syncNow();
  expect(tab.status).toMatchObject({ waiting: 2, offlineSince: expect.any(String) });
  expect((await tab.list({ doctype: 'Customer', search: 'soleil EPICERIE' })).rows).toMatchObject([
    { isPending: true, doc: { name } },
  ]);

  device.isOnline = true;
  await tab.syncNow();
  expect(tab.status).toMatchObject({ waiting: 0, needsYou: 0, offlineSince: undefined });
  const stored = await shop.stored('Customer', name);
  expect(stored).toMatchObject({ customerName: 'Épicerie du Soleil', createdBy: user });
  expect(await tab.open({ doctype: 'Customer', name })).toMatchObject({
    isPending: false,
    doc: { version: stored.version },
  });
});

test('a field level comes and goes without the document being edited', async () => {
  const name = await customer('Limits Ltd', { creditLimit: '777123' });
  const { role, device, tab } = await clerk();
  const limit = async () => (await tab.open({ doctype: 'Customer', name })).doc.creditLimit;
  expect(await limit()).toBeUndefined();
  expect(sent(device)).not.toContain('777123');

  const { permissions } = await shop.stored('Role', role);
  await must(shop.admin.update('Role', role, { permissions: [...permissions, LIMITS] }));
  await tab.syncNow();
  expect(await limit()).toBe('777123.00');
  await must(shop.admin.update('Role', role, { permissions }));
  await tab.syncNow();
  expect(await limit()).toBeUndefined();
});

test('a share brings one document, and takes it away; no other is ever named', async () => {
  const { user, device, tab } = await clerk([]);
  const [kept, shared, secret] = [await customer('A'), await customer('B'), await customer('C')];
  const share = (shareName) =>
    must(shop.admin.create('DocShare', { shareDocType: 'Customer', shareName, user }));
  await share(kept);
  await tab.syncNow();
  const grant = await share(shared);
  await must(shop.admin.update('Customer', secret, { customerName: 'C2' }));
  await must(shop.admin.act('delete', 'Customer', secret));
  await tab.wake();
  await tab.syncNow();
  expect(await tab.names('Customer')).toEqual([kept, shared]);

  await must(shop.admin.act('delete', 'DocShare', grant));
  await tab.syncNow();
  expect(await tab.names('Customer')).toEqual([kept]);
  expect(
    JSON.parse(device.wire.findLast(({ path }) => path.endsWith('/pull')).reply).remove,
  ).toEqual([{ doctype: 'Customer', name: shared }]);
  expect(sent(device)).not.toContain(secret);
});

test('rights are those of arrival: refused work is kept with its reason, and dependants wait', async () => {
  const { user, device, tab } = await clerk();
  device.isOnline = false;
  const { name } = await tab.save({ doctype: 'Customer', values: { customerName: 'Too Late' } });
  await tab.edit('Customer', name, { customerName: 'Still Too Late' });
  await tab.edit('User', user, { firstName: 'Independent' });
  await must(shop.admin.update('User', user, { roles: [] }));
  device.isOnline = true;
  await tab.syncNow();

  expect(await shop.stored('Customer', name)).toBeUndefined();
  expect(await shop.stored('User', user)).toMatchObject({ firstName: 'Independent' });
  expect(await tab.names('Customer')).toEqual([]);
  expect(tab.status).toMatchObject({ waiting: 0, needsYou: 2 });
  expect(await tab.problems()).toMatchObject([
    {
      status: 'refused',
      error: { code: 'forbidden', details: { right: 'create' } },
      command: { values: { customerName: 'Too Late' } },
    },
    { status: 'waiting', command: { type: 'update', name } },
  ]);
});

test('a reply lost after the commit leads to one document, not two', async () => {
  const { device, tab } = await clerk();
  const { transport } = device;
  device.transport = (path, init) =>
    transport(path, init).then(() => Promise.reject(new Error('Cut')));
  const { name } = await tab.save({ doctype: 'Customer', values: { customerName: 'Once' } });
  await tab.syncNow();
  const { version } = await shop.stored('Customer', name);
  expect(tab.status.waiting).toBe(1);

  device.transport = transport;
  await tab.syncNow();
  expect(tab.status).toMatchObject({ waiting: 0, needsYou: 0 });
  expect(await shop.stored('Customer', name)).toMatchObject({ version });
});

test('a password queued offline is never on the wire as text, and works once it arrives', async () => {
  const device = createTestDevice(shop.server);
  const tab = await device.signIn(ADMIN);
  const values = { name: 'New@Example.com', password: 'Queued-offline-9' };
  await expect(
    tab.save({ doctype: 'User', values: { ...values, password: 'short' } }),
  ).rejects.toMatchObject({
    code: 'invalid',
  });
  await tab.save({ doctype: 'User', values });
  await tab.syncNow();
  expect(JSON.stringify(device.wire)).not.toContain(values.password);
  expect((await shop.server.signIn('new@example.com', values.password)).user).toBe(
    'new@example.com',
  );
  expect(JSON.stringify(await shop.stored('User', 'new@example.com'))).not.toMatch(/argon|Queued/);
});

test("a disabled user's device is wiped at its next contact, and what it sends is held", async () => {
  const { user, device, tab } = await clerk();
  device.isOnline = false;
  const { name } = await tab.save({ doctype: 'Customer', values: { customerName: 'Held' } });
  await tab.lock();
  await must(shop.admin.update('User', user, { enabled: false }));
  device.isOnline = true;
  await tab.syncNow();

  expect(tab.state).toEqual({ phase: 'signed-out', accounts: [], reason: 'revoked' });
  const databases = await device.storage.indexedDB.databases();
  expect(databases.map((each) => each.name).toSorted()).toEqual([
    'keyward-device',
    'keyward-outbox',
  ]);
  expect(await shop.stored('Customer', name)).toBeUndefined();
  const held = await shop.server.service.company.read(({ db }) =>
    db.selectFrom('outcomes').select('entry').where('status', '=', 'held').execute(),
  );
  expect(held.map(({ entry }) => JSON.parse(entry).command.name)).toEqual([name]);
});

test('two tabs see each other’s saves, and never take the same name', async () => {
  const { device, tab } = await clerk([{ ...EDIT, ifOwner: true }]);
  device.isOnline = false;
  const other = await device.openTab();
  const saves = [tab, other, tab, other].map((each) =>
    each.save({ doctype: 'Customer', values: { customerName: 'Twin' } }),
  );
  const names = (await Promise.all(saves)).map(({ name }) => name).toSorted();
  expect(new Set(names).size).toBe(4);
  expect([await tab.names('Customer'), await other.names('Customer')]).toEqual([names, names]);

  device.isOnline = true;
  await Promise.all([tab.syncNow(), other.syncNow()]);
  expect([await tab.names('Customer'), await other.names('Customer')]).toEqual([names, names]);
  expect(await other.problems()).toEqual([]);
});

test('a save never seems to submit, assign or rename', async () => {
  const { tab } = await clerk();
  const create = (values) =>
    tab.save({ doctype: 'Customer', values: { customerName: 'Mine', ...values } });
  await expect(create({ owner: ADMIN })).rejects.toMatchObject({
    failure: { details: { right: 'assign' } },
  });
  await expect(create({ docstatus: 1 })).rejects.toMatchObject({ code: 'field-forbidden' });
  const { doc } = await tab.open(await create({ docstatus: 0 }));
  await tab.edit('Customer', doc.name, { ...doc, customerName: 'Still Mine' });
  await expect(tab.edit('Customer', doc.name, { name: 'X', owner: ADMIN })).rejects.toMatchObject({
    failure: { details: { fields: ['name', 'owner'] } },
  });
});

test('a revocation that comes between a push and its pull wipes the device in that same round', async () => {
  const { user, device, tab } = await clerk();
  const { transport } = device;
  device.transport = async (path, init) => {
    if (path.endsWith('/pull')) await must(shop.admin.update('User', user, { enabled: false }));
    return transport(path, init);
  };
  await tab.syncNow();
  expect(tab.state).toMatchObject({ phase: 'signed-out', accounts: [], reason: 'revoked' });
});
