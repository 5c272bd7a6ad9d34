import { expect, test } from 'vitest';
import { execute } from '../../server/company/execute.ts';
import { ADMIN, must, outcome, row, shopCompany } from '../fixtures/shop-company.ts';

const company = shopCompany();
const rename = (who, doctype, name, newName) => who.act('rename', doctype, name, { newName });

test('renaming needs write, a typed name and a free new one', async () => {
  const { admin } = company;
  const shop = await company.make('Shop', { name: 'Stall' });
  expect(
    await outcome(rename(await company.holderOf(row('Shop', 'read')), 'Shop', shop, 'B')),
  ).toBe('forbidden');
  expect(await outcome(rename(admin, 'Shop', shop, 'North'))).toBe('name-taken');
  expect(await outcome(rename(admin, 'Shop', shop, ''))).toBe('name required');
  expect(await outcome(rename(admin, 'Order', await company.make('Order'), 'B'))).toBe(
    'named-by-series',
  );
  expect(await outcome(rename(admin, 'AuthSettings', 'AuthSettings', 'B'))).toBe('is-single');
  expect(
    await outcome(rename(await company.holderOf(row('Shop', 'read write')), 'Shop', shop, 'B')),
  ).toBe('ok');
});

test('every link follows, in documents that the renamer cannot see too', async () => {
  const shop = await company.make('Shop', { name: 'Old', phone: '1' });
  const order = await company.make('Order', { shop, lines: [{ shop: 'North' }, { shop }] });
  await must(company.admin.act('submit', 'Order', order));
  const memo = await company.make('Memo', { subject: 'Old', aboutType: 'Shop', about: shop });
  const who = await company.holderOf(row('Shop', 'read write'));
  const restriction = await company.make('UserPermission', {
    user: who.user,
    allow: 'Shop',
    forValue: shop,
  });

  await must(rename(who, 'Shop', shop, 'New'));
  expect(await company.stored('Shop', 'Old')).toBeUndefined();
  expect(await company.stored('Shop', 'New')).toMatchObject({ phone: '1', createdBy: ADMIN });
  const lines = [{ shop: 'North' }, { shop: 'New' }];
  expect(await company.stored('Order', order)).toMatchObject({
    shop: 'New',
    lines,
    modifiedBy: ADMIN,
  });
  expect(await company.stored('Memo', memo)).toMatchObject({ subject: 'Old', about: 'New' });
  expect(await company.stored('UserPermission', restriction)).toMatchObject({ forValue: 'New' });
});

test('a renamed user keeps their work, teams and password; the old address is retired', async () => {
  const who = await company.holderOf(row('Order', 'read create', { ifOwner: true }));
  const team = await company.team([who.user]);
  const order = await must(who.create('Order'));
  const user = await must(rename(company.admin, 'User', who.user, 'married@example.com'));
  await must(rename(company.admin, 'Team', team, 'Crew'));

  expect(await company.stored('User', user)).toMatchObject({ email: user });
  expect(await company.stored('Order', order)).toMatchObject({
    owner: user,
    createdBy: user,
    ownerTeam: 'Crew',
  });
  expect(await company.stored('Team', 'Crew')).toMatchObject({ members: [{ user }] });
  expect(await outcome(who.create('Order'))).toBe('ok');
  expect((await company.server.signIn(user)).user).toBe(user);
  expect(await outcome(company.admin.create('User', { name: who.user }))).toBe('name-taken');
});

test('a command queued before a rename follows it; a later one does not', async () => {
  const who = await company.holderOf(row('Shop', 'read write'), row('Order', 'read write create'));
  const order = await company.make('Order');
  const shop = await company.make('Shop', { name: 'First' });
  const seen = (await company.stored('Shop', shop)).version;
  await must(company.admin.update('Shop', shop, { phone: 'theirs' }));
  await must(rename(company.admin, 'Shop', 'First', 'Second'));
  await must(rename(company.admin, 'Shop', 'Second', 'Third'));
  await company.make('Shop', { name: 'First' });

  const actor = { user: who.user, origin: 'tablet', seriesPart: 'T', seen };
  const queued = (command) =>
    company.server.service.company.write((transaction) =>
      execute(transaction, { base: seen, ...command }, actor),
    );
  const [name, values] = ['ORD-T-0001', { shop, lines: [{ shop }] }];
  await queued({ type: 'create', doctype: 'Order', name, values });
  const edits = [
    { op: 'set', field: 'shop', from: null, to: shop },
    { op: 'add-row', table: 'lines', row: 'a', values: { shop } },
  ];
  await queued({ type: 'update', doctype: 'Order', name: order, edits });
  for (const each of [name, order]) {
    expect(await company.stored('Order', each)).toMatchObject({
      shop: 'Third',
      lines: [{ shop: 'Third' }],
    });
  }

  const phone = (to) =>
    queued({
      type: 'update',
      doctype: 'Shop',
      name: shop,
      edits: [{ op: 'set', field: 'phone', from: null, to }],
    });
  expect((await phone('mine')).error).toMatchObject({
    code: 'conflict',
    details: { name: 'Third' },
  });
  expect((await phone('theirs')).value).toMatchObject([{ name: 'Third' }]);
  const fresh = await must(who.create('Order', { shop }));
  expect(await company.stored('Order', fresh)).toMatchObject({ shop: 'First' });
});

test('a refusal never gives away the new name of what its author cannot see', async () => {
  const who = await company.holderOf(
    row('Shop', 'read write share'),
    row('Team', 'read write create'),
  );
  await company.make('UserPermission', { user: who.user, allow: 'Shop', forValue: 'North' });
  const role = await company.role();
  const shop = await company.make('Shop', { name: 'Known' });
  const seen = (await company.stored('Shop', shop)).version;
  await must(rename(company.admin, 'Shop', shop, 'Secret Shop'));
  await must(rename(company.admin, 'Role', role, 'Secret Role'));

  const actor = { user: who.user, origin: 'tablet', seriesPart: 'T', seen };
  const share = { shareDocType: 'Shop', shareName: shop, everyone: true };
  const unseen = ['not-found', { doctype: 'Shop', name: shop }];
  for (const [command, code, details] of [
    [{ type: 'update', doctype: 'Shop', name: shop, base: seen, edits: [] }, ...unseen],
    [{ type: 'create', doctype: 'DocShare', name: 'SHARE-T-0001', values: share }, ...unseen],
    [
      { type: 'create', doctype: 'Team', name: 'Late', values: { roles: [{ role }] } },
      'role-not-held',
      { role },
    ],
  ]) {
    const { error } = await company.server.service.company.write((transaction) =>
      execute(transaction, command, actor),
    );
    expect(error).toMatchObject({ code, details });
    expect(JSON.stringify(error)).not.toContain('Secret');
  }
});
