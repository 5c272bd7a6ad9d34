import { beforeAll, expect, test } from 'vitest';
import { ADMIN, row, shopCompany } from '../../commands/fixtures/shop-company.ts';
import { createTestDevice } from '../fixtures/test-device.ts';

const company = shopCompany();
const ALL = { offset: 0, limit: 50 };
const tabOf = (user) => createTestDevice(company.server).signIn(user);
let admin, seller, east, west;

beforeAll(async () => {
  seller = await company.holderOf(row('Order', 'read write'));
  await company.make('UserPermission', { user: seller.user, allow: 'Region', forValue: 'East' });
  east = await company.make('Order', { region: 'Port' });
  west = await company.make('Order', { region: 'West' });
  admin = await tabOf(ADMIN);
});

test('who can, and what one user can, follow the restrictions', async () => {
  const rightsOn = async (name) =>
    (await admin.whoCan({ doctype: 'Order', name }, ALL)).items.find(
      (each) => each.name === seller.user,
    )?.rights;
  expect(await rightsOn(east)).toEqual(['read', 'write', 'select']);
  expect(await rightsOn(west)).toBeUndefined();
  expect(await admin.readableBy(seller.user, 'Order', ALL)).toMatchObject({
    total: 1,
    items: [{ name: east }],
  });
  const question = { user: seller.user, right: 'read', docType: 'Order', docName: west };
  expect(Object.values((await admin.inspect(question)).restricted)).toEqual(['East']);
});

test('a device that holds too little refuses, and tells nothing of others', async () => {
  const own = await tabOf(seller.user);
  for (const ask of [
    () => own.whoCan({ doctype: 'Order', name: east }, ALL),
    () => own.effectiveAccess(ADMIN),
    () => own.readableBy(ADMIN, 'Order', ALL),
    () => own.inspect({ user: ADMIN, right: 'read', docType: 'Order' }),
  ]) {
    await expect(ask()).rejects.toMatchObject({ code: 'cannot-answer-for-user' });
  }
  await expect(own.whoCan({ doctype: 'Order', name: west }, ALL)).rejects.toMatchObject({
    code: 'not-found',
  });
  expect((await own.roleHolders('Administrator', ALL)).total).toBe(0);
  expect((await admin.roleHolders('Administrator', ALL)).items).toMatchObject([{ name: ADMIN }]);
});

test("a role's screens reach its holder's device, and nobody else's", async () => {
  const role = await company.make('Role', { name: 'Looker', screens: [{ screen: 'Inspector' }] });
  const screensOf = async ({ user }) => (await (await tabOf(user)).effectiveAccess(user)).screens;
  expect(await screensOf(await company.person([role]))).toEqual(['Inspector']);
  expect(await screensOf(await company.person(['System Manager']))).toEqual([
    'Inspector',
    'SecurityReview',
    'AuditTrail',
  ]);
  expect(await screensOf(seller)).toEqual([]);
});

test('only removing the last restriction that limits a type opens it', async () => {
  const { user } = await company.person([]);
  const restrict = (values) => company.make('UserPermission', { allow: 'Region', ...values });
  const first = await restrict({ user, forValue: 'East' });
  const second = await restrict({ user, forValue: 'West', applicableFor: 'Order' });
  await restrict({ user, forValue: 'Port', exclude: true });
  const opened = async (...names) => {
    await admin.syncNow();
    return (await admin.openedByRemoving(names)).flatMap(({ doctypes }) => doctypes).toSorted();
  };
  expect(await opened(second)).toEqual([]);
  expect(await opened(first)).toEqual(['Region']);
  expect(await opened(first, second)).toEqual(['Order', 'Region']);

  const team = await company.make('Team', { name: 'Coast', members: [{ user }] });
  await restrict({ team, forValue: 'East' });
  expect(await opened(first, second)).toEqual([]);
});
