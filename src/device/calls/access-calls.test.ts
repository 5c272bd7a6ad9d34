import { beforeAll, describe, expect, test } from 'vitest';
import { ADMIN, must, row, shopCompany } from '../../commands/fixtures/shop-company.ts';
import { RIGHTS } from '../../engine/rights.ts';
import { inDays } from '../../server/fixtures/times.ts';
import { codeOf } from '../fixtures/code-of.ts';
import { createTestDevice } from '../fixtures/test-device.ts';

const company = shopCompany();
let admin;
beforeAll(async () => {
  admin = await createTestDevice(company.server).signIn(ADMIN);
});

async function tabOf({ user }) {
  const device = createTestDevice(company.server);
  return [await device.signIn(user), device];
}

describe('permissions', () => {
  let seller, east, west;
  beforeAll(async () => {
    seller = await company.holderOf(
      row('Order', 'read create'),
      row('Order', 'read write', { ifOwner: true }),
    );
    await company.make('UserPermission', { user: seller.user, allow: 'Region', forValue: 'East' });
    east = await company.make('Order', { region: 'Port' });
    west = await company.make('Order', { region: 'West' });
    await admin.syncNow();
  });

  test("a user's own device, and an Administrator's on their behalf, answer as the server", async () => {
    const [own] = await tabOf(seller);
    for (const [tab, userId] of [[own], [admin, seller.user]]) {
      for (const docName of [east, west]) {
        const rights = await tab.docPermissions('Order', { userId, docName });
        for (const right of RIGHTS) {
          expect(rights[right]).toBe(await company.can(seller.user, right, 'Order', docName));
        }
      }
      expect(await tab.accessibleDocuments('Order', userId)).toEqual({
        hasFullAccess: false,
        accessibleNames: [east],
      });
      expect(await tab.getPermittedDocuments('Region', userId)).toEqual(['East', 'Port']);
      expect(await tab.getPermittedDocuments('Shop', userId)).toBeUndefined();
      expect((await tab.getUserPermissions(userId)).Region.map(({ doc }) => doc)).toEqual([
        'East',
        'Port',
      ]);
      const unsaved = (region) =>
        tab.checkPermission('Order', 'create', { userId, doc: { region } });
      expect([(await unsaved('Port')).allowed, (await unsaved('West')).allowed]).toEqual([
        true,
        false,
      ]);
    }
  });

  test('a claimed owner never outweighs the stored one', async () => {
    const [own] = await tabOf(seller);
    const answer = await own.checkPermission('Order', 'write', {
      docName: east,
      owner: seller.user,
    });
    expect(answer.allowed).toBe(false);
  });

  test('a device that holds too little of another user refuses to guess', async () => {
    const [[own], [manager]] = [
      await tabOf(seller),
      await tabOf(await company.person(['System Manager'])),
    ];
    const userId = seller.user;
    expect(await codeOf(own.accessSummary(ADMIN))).toBe('cannot-answer-for-user');
    expect((await manager.checkPermission('Order', 'create', { userId })).allowed).toBe(true);
    for (const call of [
      () => manager.checkPermission('Order', 'read', { userId, docName: east }),
      () => manager.checkPermission('Order', 'create', { userId, doc: { region: 'Port' } }),
      () => manager.accessibleDocuments('Order', userId),
      () => manager.getPermittedDocuments('Region', userId),
    ]) {
      expect(await codeOf(call())).toBe('cannot-answer-for-user');
    }
  });
});

test('shares are made, replaced, listed and removed, offline too', async () => {
  const [sharer, guest] = [
    await company.holderOf(row('Order', 'read write share')),
    await company.person(),
  ];
  const [shareName, team] = [await company.make('Order'), await company.team([guest.user])];
  await company.make('DocShare', { shareDocType: 'Order', shareName, team });
  const [[tab, device], [theirs]] = [await tabOf(sharer), await tabOf(guest)];
  const reaching = async () => {
    await tab.syncNow();
    await theirs.syncNow();
    return theirs.getUserDocumentShares();
  };

  device.isOnline = false;
  const first = await tab.shareDocument('Order', shareName, guest.user, { expiresAt: inDays(1) });
  expect(await tab.shareDocument('Order', shareName, guest.user, { write: true })).toEqual(first);
  const [share, ...others] = await tab.getDocumentShares('Order', shareName);
  expect([share.writeAccess, share.expiresAt, others]).toEqual([true, undefined, []]);
  expect(await codeOf(tab.unshareDocument('Order', shareName))).toBe('share-needs-one-holder');
  device.isOnline = true;
  expect(await reaching()).toHaveLength(2);

  await tab.unshareDocument('Order', shareName, { team });
  expect(await reaching()).toMatchObject([{ user: guest.user }]);
  await tab.clearDocumentShares('Order', shareName);
  expect(await reaching()).toEqual([]);
});

test('a holder of setUserPermissions manages rows that never rest on their device', async () => {
  const keeper = await company.holderOf(row('Shop', 'read setUserPermissions'));
  const user = await company.user();
  await company.make('UserPermission', { user, allow: 'Region', forValue: 'East' });
  const [tab, device] = await tabOf(keeper);
  const applicableFor = await tab.getApplicableForDoctypeList('Shop');
  expect(applicableFor).toEqual(['Shop', 'Order']);

  const rows = { allow: 'Shop', forValue: ['North', 'South'], applicableFor };
  expect(await tab.addUserPermissions(user, rows)).toHaveLength(4);
  expect((await tab.getRestrictions(user)).map(({ allow }) => allow)).toEqual(
    Array(4).fill('Shop'),
  );
  expect(await tab.names('UserPermission')).toEqual([]);
  await tab.clearUserPermissions(user, 'Shop', { forValue: 'South', applicableFor: 'Shop' });
  expect(await tab.checkApplicableDocPerm(user, 'Shop', 'South')).toEqual(['Order']);
  expect(await tab.userPermissionExists(user, 'Shop', 'South', 'Shop')).toBe(false);
  expect(await tab.userPermissionExists(user, 'Shop', 'North', 'Shop')).toBe(true);

  await admin.syncNow();
  expect(await admin.addUserPermissions(user, rows)).toHaveLength(1);
  const stranger = await company.person();
  expect(
    (await stranger.post('restrictions', { doctype: 'User', name: user })).restrictions,
  ).toEqual([]);
  device.isOnline = false;
  expect(await codeOf(tab.getRestrictions(user))).toBe('offline');
});

test('restrictions are added all together, or not at all', async () => {
  const user = await company.user();
  await admin.syncNow();
  const add = (rows) => codeOf(admin.addUserPermissions(user, { allow: 'Shop', ...rows }));
  const held = async () => {
    await admin.syncNow();
    return (await admin.getRestrictions(user)).map(({ forValue }) => forValue).toSorted();
  };
  expect(await add({ forValue: ['North', 'Nowhere'] })).toBe('invalid');
  expect(await add({ forValue: ['North', 'South'], isDefault: true })).toBe(
    'restriction-default-overlaps',
  );
  expect(await add({ forValue: [] })).toBe('invalid');
  expect(await add({ forValue: 'North', applicableFor: [] })).toBe('invalid');
  expect(await held()).toEqual([]);

  expect(await add({ forValue: ['North', 'North'] })).toBe('ok');
  expect(await add({ forValue: ['South', 'North'], exclude: true })).toBe('restriction-duplicate');
  expect(await held()).toEqual(['North']);
  expect(await add({ forValue: ['North', 'South'] })).toBe('ok');
  expect(await held()).toEqual(['North', 'South']);
  expect(await admin.problems()).toEqual([]);
});

describe('roles', () => {
  const rightsOf = async (role) => {
    await admin.syncNow();
    return (await company.stored('Role', role)).permissions.map((each) => [
      each.docType,
      ...Object.keys(each)
        .filter((flag) => each[flag] === true)
        .toSorted(),
    ]);
  };

  test('one row is edited at a time, and the defaults come back', async () => {
    const role = 'Sales User';
    await admin.setRolePermission(role, 'Order', { write: true, createPerm: false });
    await admin.setRolePermission(role, 'Order', { read: true, permLevel: 1 });
    await admin.setRolePreset(role, 'Shop', 'Add', { ifOwner: true });
    const shop = ['Shop', 'createPerm', 'ifOwner', 'readPerm', 'reportPerm', 'selectPerm'];
    expect(await rightsOf(role)).toEqual([
      ['Order', 'readPerm', 'writePerm'],
      ['Order', 'readPerm'],
      shop,
    ]);
    expect(Object.values((await admin.getRole(role)).presets)).toEqual(['Add']);
    for (const flags of [{ cancel: true }, { raed: true }]) {
      expect(await codeOf(admin.setRolePermission(role, 'Memo', flags))).toBe('invalid');
    }

    await admin.restoreRoleDefaults(role, 'Order');
    expect(await rightsOf(role)).toEqual([shop, ['Order', 'createPerm', 'readPerm']]);
    await admin.setRolePreset(role, 'Order', 'None');
    expect(await rightsOf(role)).toEqual([shop]);
    await admin.restoreRoleDefaults(role);
    expect(await rightsOf(role)).toEqual([['Order', 'createPerm', 'readPerm']]);
  });

  test('a link that hands a role out offers only those that can be assigned', async () => {
    await admin.save({ doctype: 'Role', values: { name: 'Retired', disabled: true } });
    const watched = ['All', 'Desk User', 'Guest', 'Retired', 'Sales User'];
    const offered = async (from) =>
      (await admin.linkOptions({ target: 'Role', from, limit: 100 }))
        .map(({ name }) => name)
        .filter((name) => watched.includes(name));
    expect(await offered()).toEqual(watched);
    for (const [doctype, path] of [
      ['User', 'roles.role'],
      ['Team', 'roles.role'],
      ['AuthSettings', 'defaultRole'],
    ]) {
      expect(await offered({ doctype, path })).toEqual(['Sales User']);
    }
  });

  test.each([
    ['Administrator', [true, false, true, false]],
    ['Guest', [true, true, false, false]],
    ['Purchase User', [false, false, true, true]],
  ])('%s says what may be done with it', async (name, expected) => {
    const { isSystemRole, isAutomaticRole, canBeAssigned, canDelete } = await admin.getRole(name);
    expect([isSystemRole, isAutomaticRole, canBeAssigned, canDelete]).toEqual(expected);
  });
});

test('renaming needs the server, and a save made offline meanwhile follows it', async () => {
  await admin.save({ doctype: 'Shop', values: { name: 'Hut' } });
  await admin.rename({ doctype: 'Shop', name: 'Hut' }, 'Cabin');
  const [tab, device] = await tabOf(await company.holderOf(row('Shop', 'read write')));
  const cabin = { doctype: 'Shop', name: 'Cabin' };
  device.isOnline = false;
  expect(await codeOf(tab.rename(cabin, 'House'))).toBe('offline');
  await tab.edit('Shop', 'Cabin', { phone: '7' });
  await must(company.admin.act('rename', 'Shop', 'Cabin', { newName: 'Lodge' }));
  device.isOnline = true;
  await tab.syncNow();
  expect(await company.stored('Shop', 'Lodge')).toMatchObject({ phone: '7' });
  expect(await tab.names('Shop')).toEqual(['Lodge', 'North', 'South']);
});
