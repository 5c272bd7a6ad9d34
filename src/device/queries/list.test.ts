import { beforeAll, expect, test } from 'vitest';
import { must } from '../../server/fixtures/test-server.ts';
import { EDIT, LIMITS, openShop } from '../fixtures/test-shop.ts';

const shop = openShop();
const BIG = '90071992547409';
let manager, clerk;

const initials = async ({ tab }, query) =>
  (await tab.list({ doctype: 'Customer', sort: { field: 'customerName' }, ...query })).rows
    .map(({ doc }) => doc.customerName[0])
    .join('');

beforeAll(async () => {
  await shop.customer('Échoppe 50%', { creditLimit: `${BIG}.930002`, phone: '1' });
  await shop.customer('atlas 500', { creditLimit: `${BIG}.930001` });
  await shop.customer('Zèbre', { creditLimit: 9, phone: '3' });
  manager = await shop.clerk([EDIT, LIMITS]);
  clerk = await shop.clerk([EDIT, { ...LIMITS, ifOwner: true }]);
});

test.each([
  [{}, 'aÉZ'],
  [{ search: 'ECHOPPE' }, 'É'],
  [{ filters: [['customerName', 'contains', '50%']] }, 'É'],
  [{ filters: [['customerName', 'not contains', 'zebre']] }, 'aÉ'],
  [{ filters: [['creditLimit', '>', `${BIG}.930001`]] }, 'É'],
  [{ filters: [['creditLimit', 'between', [9, '9.00']]] }, 'Z'],
  [{ filters: [['phone', 'is', 'set']], search: '50' }, 'É'],
  [{ where: { phone: undefined } }, 'a'],
  [{ sort: { field: 'creditLimit' } }, 'ZaÉ'],
  [{ sort: { field: 'phone', descending: true } }, 'ZÉa'],
])('%j', async (query, wanted) => {
  expect(await initials(manager, query)).toBe(wanted);
});

test('a filter that makes no sense is refused, not skipped', async () => {
  await expect(initials(manager, { filters: [['colour', '=', 1]] })).rejects.toThrow('"colour"');
  await expect(initials(manager, { filters: [['creditLimit', '>', 'x']] })).rejects.toMatchObject({
    failure: { details: { mistakes: [{ field: 'creditLimit', code: 'not-a-number' }] } },
  });
});

test('a field counts only on the documents where it is readable', async () => {
  const own = await clerk.create('Customer', { customerName: 'Mine' });
  await clerk.tab.syncNow();
  await must(shop.admin.update('Customer', own, { creditLimit: 10 }));
  await clerk.tab.syncNow();
  expect(await initials(clerk, { filters: [['creditLimit', '>', 1]] })).toBe('M');
  expect(await initials(clerk, { sort: { field: 'creditLimit' } })).toBe('MÉaZ');
});

test('a period that ends offline takes its field out of a list already asked for', async () => {
  const temp = await shop.clerk();
  const role = await must(
    shop.admin.create('Role', { name: 'Limits', permissions: [EDIT, LIMITS] }),
  );
  const validUntil = new Date(Date.now() + 300_000).toISOString();
  const roles = [{ role: temp.role }, { role, validUntil }];
  await must(shop.admin.update('User', temp.user, { roles }));
  await temp.tab.syncNow();
  const query = { filters: [['creditLimit', '=', 9]] };
  expect(await initials(temp, query)).toBe('Z');
  expect((await temp.tab.openFields('Customer')).readable).toContain('creditLimit');

  Object.assign(temp.device, { isOnline: false, skew: 301_000 });
  expect(await initials(temp, query)).toBe('');
  expect((await temp.tab.openFields('Customer')).readable).not.toContain('creditLimit');
});

test('a shipped role is found by its French name', async () => {
  const { tab } = await shop.clerk([{ docType: 'Role' }]);
  const { rows } = await tab.list({ doctype: 'Role', search: 'magasinier' });
  expect(rows.map(({ doc }) => doc.name)).toEqual(['Inventory User']);
  expect(await tab.linkOptions({ target: 'Role', search: 'invite' })).toMatchObject([
    { name: 'Guest' },
  ]);
});

test.each([
  [undefined, ['Accounts Manager', 'Administrator']],
  // Acheteur and Administrateur.
  ['fr', ['Purchase User', 'Administrator']],
])('in language %s, roles come in the order of the names shown', async (language, first) => {
  const { tab } = await shop.clerk([{ docType: 'Role' }]);
  const query = { doctype: 'Role', sort: { field: 'name' }, limit: 2 };
  // The order of another language must not be kept for this one.
  await tab.list({ ...query, language: 'en' });
  expect((await tab.list({ ...query, language })).rows.map(({ doc }) => doc.name)).toEqual(first);
  const options = await tab.linkOptions({ target: 'Role', language, limit: 2 });
  expect(options.map(({ name }) => name)).toEqual(first);
});

test('a tree hides what is under a closed node, and roots a node whose parent is unseen', async () => {
  for (const [name, parentTerritory] of [
    ['Land'],
    ['West', 'Land'],
    ['Port', 'West'],
    ['East', 'Land'],
  ])
    await must(shop.admin.create('Territory', { name, parentTerritory }));
  const { user, tab } = await shop.clerk([{ docType: 'Territory' }]);
  const outline = async (closed) =>
    (await tab.tree('Territory', closed, { offset: 0, limit: 9 })).rows.map(
      ({ doc, place }) => '-'.repeat(place.depth) + doc.name,
    );
  expect(await outline([])).toEqual(['Land', '-East', '-West', '--Port']);
  expect(await outline(['West'])).toEqual(['Land', '-East', '-West']);
  await must(shop.admin.create('UserPermission', { user, allow: 'Territory', forValue: 'West' }));
  await tab.syncNow();
  expect(await outline([])).toEqual(['West', '-Port']);
});
