import { expect, test } from 'vitest';
import { createTestDevice } from '../../device/fixtures/test-device.ts';
import { EDIT, LIMITS, openShop } from '../../device/fixtures/test-shop.ts';
import { vaultText } from '../../device/fixtures/vault-text.ts';
import { ADMIN, PASSWORD, must } from '../fixtures/test-server.ts';

const shop = openShop();

async function reader(permissions) {
  const clerk = await shop.clerk(permissions);
  await must(shop.admin.update('Role', clerk.role, { screens: [{ screen: 'AuditTrail' }] }));
  await clerk.tab.syncNow();
  return clerk;
}

const trail = async (filter, more) => shop.admin.post('trail', { filter, limit: 100, ...more });

test('what happened offline is entered once, with the device’s time beside the server’s', async () => {
  const clerk = await shop.clerk();
  const { user, device, tab } = clerk;
  device.isOnline = false;
  device.skew = 40_000;
  await tab.lock();
  await expect(tab.signIn(user, 'not the password')).rejects.toThrow();
  await tab.signIn(user, PASSWORD);
  await expect(clerk.create('Supplier', {})).rejects.toThrow();
  await expect(clerk.create('Customer', {})).rejects.toMatchObject({ code: 'invalid' });
  await tab.noteClosedScreen({ right: 'read', doctype: 'Role' });
  await tab.noteClosedScreen({ right: 'read', doctype: 'Customer' });
  await clerk.reconnect();
  await tab.lock();
  await expect(tab.signIn(user, 'nor this')).rejects.toThrow();
  await tab.syncNow();

  const entries = (await trail({ user })).entries.toReversed();
  const told = entries.map(({ action, code, doctype }) => [action, code, doctype].join(' ').trim());
  expect(told.slice(0, 6)).toEqual([
    'sign-in',
    'lock by-hand',
    'sign-in-failed wrong-credentials',
    'unlock',
    'refusal forbidden Supplier',
    'refusal forbidden Role',
  ]);
  expect(told.slice(6).toSorted()).toEqual(['lock by-hand', 'sign-in-failed wrong-credentials']);
  const { at, deviceTime, address, device: id } = entries[1];
  expect(Date.parse(deviceTime) - Date.parse(at)).toBeGreaterThan(10_000);
  expect([address, id]).toEqual(['127.0.0.1', entries[0].device]);
});

test('a System Manager sees that business data changed, and nothing of it; a secret, nobody', async () => {
  const user = 'manager@example.com';
  const roles = [{ role: 'System Manager' }];
  await must(shop.admin.create('User', { name: user, password: PASSWORD, roles }));
  const name = await shop.customer('Hidden Bakery');
  const device = createTestDevice(shop.server);
  const tab = await device.signIn(user);

  for (const pages of [0, 1]) {
    const { entries } = await tab.trail({ kind: 'change' }, pages);
    expect(entries.slice(0, 2)).toMatchObject([
      { action: 'create', doctype: 'Customer', user: ADMIN, isWithheld: true },
      { action: 'create', doctype: 'User', name: user },
    ]);
    expect((await tab.trail({ search: 'hidden bakery' }, pages)).entries).toEqual([]);
  }
  const received = device.wire.map(({ reply }) => reply).join();
  for (const secret of [name, 'Hidden Bakery', PASSWORD, '$argon2']) {
    expect(received).not.toContain(secret);
  }
  const found = await trail({ search: 'HÍDDEN bak' });
  expect(found.entries).toMatchObject([{ name, title: 'Hidden Bakery' }]);
  expect(JSON.stringify(await trail({}))).not.toMatch(new RegExp(`${PASSWORD}|argon2`));
});

test('the trail takes its screen, and leaves the vault with it', async () => {
  const clerk = await reader([EDIT]);
  const [signIn] = (await clerk.tab.trail({ kind: 'sign-in', user: ADMIN })).entries;
  expect([signIn.action, signIn.address, signIn.device]).toEqual(['sign-in', undefined, undefined]);
  expect(await vaultText(clerk.device, clerk.tab)).toContain('"action":"sign-in"');

  await must(shop.admin.update('Role', clerk.role, { screens: [] }));
  await clerk.tab.syncNow();
  expect(await vaultText(clerk.device, clerk.tab)).not.toContain('"action":"sign-in"');
  await expect(clerk.tab.trail({})).rejects.toMatchObject({ code: 'trail-closed' });
  const direct = await shop.server.signIn(clerk.user);
  expect((await direct.post('trail', { filter: {}, limit: 1 })).status).toBe(403);
});

test('owning a name today opens nothing of the document that had it before', async () => {
  await must(shop.admin.create('Branch', { name: 'Depot', address: 'Former Street' }));
  await must(shop.admin.act('delete', 'Branch', 'Depot'));
  const clerk = await reader([{ docType: 'Branch', createPerm: true, ifOwner: true }]);
  await clerk.create('Branch', { name: 'Depot' });
  await clerk.tab.syncNow();
  const { entries } = await clerk.tab.trail({ doctype: 'Branch' }, 1);
  expect(entries.map(({ name }) => name)).toEqual(['Depot', undefined, undefined]);
  expect(clerk.received()).not.toContain('Former Street');
  const [, deletion] = (await trail({ doctype: 'Branch' })).entries;
  expect(deletion).toMatchObject({ isGone: true, effect: 'removed' });
  expect(deletion.edits).toContainEqual({
    op: 'set',
    field: 'address',
    from: 'Former Street',
    to: null,
  });
});

test('a pull brings only the entries that are new, or whose document changed', async () => {
  const clerk = await reader([EDIT, LIMITS]);
  const pulled = async () => {
    clerk.device.wire.length = 0;
    await clerk.tab.syncNow();
    const replies = clerk.device.wire.map(({ reply }) => JSON.parse(reply));
    return replies.flatMap((reply) => reply.trail?.entries.map(({ action }) => action) ?? []);
  };
  expect(await pulled()).toEqual([]);
  const name = await shop.customer('Bakery');
  expect(await pulled()).toEqual(['create']);
  await must(shop.admin.update('Customer', name, { phone: '1' }));
  expect(await pulled()).toEqual(['update', 'create']);
});

test('pages join up without gap or repeat, and dates bound them', async () => {
  const { entries } = await trail({});
  const paged = [];
  for (let before, isFirst = true; isFirst || before; isFirst = false) {
    const page = await trail({}, { limit: 7, before });
    paged.push(...page.entries);
    before = page.next;
  }
  expect(paged).toEqual(entries);
  const { at } = entries[5];
  const [since, until] = [await trail({ from: at }), await trail({ until: at })];
  expect([...since.entries, ...until.entries]).toEqual(entries);
  expect(Math.min(since.entries.length, until.entries.length)).toBeGreaterThan(5);
});

test('an export is recorded, offline too, and holds only what the user may export', async () => {
  const clerk = await reader([EDIT, { docType: 'Supplier', exportPerm: true }]);
  await shop.customer('On screen only');
  await must(shop.admin.create('Supplier', { supplierName: 'For the file' }));
  await clerk.tab.syncNow();
  for (const isOnline of [true, false]) {
    clerk.device.isOnline = isOnline;
    expect(JSON.stringify(await clerk.tab.trail({}, 1))).toContain('On screen only');
    const { entries, isFromDevice } = await clerk.tab.trailForExport({}, 'csv');
    expect(isFromDevice).toBe(!isOnline);
    expect(JSON.stringify(entries)).toContain('For the file');
    expect(JSON.stringify(entries)).not.toContain('On screen only');
  }
  await clerk.reconnect();
  const exported = { action: 'export', subject: 'audit-trail', format: 'csv' };
  expect((await trail({ kind: 'output' })).entries).toMatchObject([exported, exported]);

  await must(shop.admin.update('Role', 'All', { customPermissions: [] }));
  await clerk.tab.syncNow();
  await expect(clerk.tab.trailForExport({}, 'csv')).rejects.toMatchObject({
    code: 'trail-export-closed',
  });
});
