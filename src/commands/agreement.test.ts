import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeOf } from '../device/fixtures/code-of.ts';
import { createTestDevice } from '../device/fixtures/test-device.ts';
import { inDays } from '../server/fixtures/times.ts';
import { must, row, shopCompany } from './fixtures/shop-company.ts';

const company = shopCompany();

/** What a device may leave to the server, since it turns on records that the user cannot see. */
const UNKNOWABLE = ['restriction-duplicate'];

async function cast() {
  const people = [
    company.admin,
    await company.person(['System Manager', 'Sales User']),
    await company.holderOf(
      row('Order', 'read create share'),
      row('Order', 'read write delete submit cancel assign', { ifTeam: true }),
      row('Shop', 'read setUserPermissions'),
    ),
    await company.holderOf(
      row('Order', 'read write create delete submit share', { ifOwner: true }),
      row('Order', 'read write', { permLevel: 1, ifOwner: true }),
    ),
  ];
  const users = people.map(({ user }) => user);
  const teams = [await company.team(users.slice(2)), await company.team([users[1]])];
  await company.make('UserPermission', { user: users[1], allow: 'Shop', forValue: 'North' });
  await company.make('UserPermission', { team: teams[0], allow: 'Region', forValue: 'East' });
  const orders = [];
  for (const person of [...people, ...people]) orders.push(await must(person.create('Order')));
  return { people, users, teams, orders, editor: await company.role([row('Order', 'read write')]) };
}

/** Who acts, by their place in the cast, and what they try. */
function steps({ users, teams, orders, editor }) {
  const one = (...values) => fc.constantFrom(...values);
  const some = (fields) => fc.record(fields, { requiredKeys: [] });
  const [user, team, order, shop] = [
    one(...users),
    one(...teams),
    one(...orders),
    one('North', 'South'),
  ];
  const holder = fc.oneof(fc.record({ user }), fc.record({ team }));
  const role = one('Sales User', editor, editor, 'Administrator', 'All');
  const orderValues = some({
    shop,
    region: one('Port', 'West'),
    margin: one(1, 'x'),
    note: one('a', 'b'),
  });
  const create = (doctype, ...parts) =>
    fc.tuple(...parts).map((values) => ({ doctype, values: Object.assign({}, ...values) }));
  const update = (doctype, name, values) => fc.record({ doctype: one(doctype), name, values });
  const byAnyone = fc.oneof(
    create('Order', orderValues),
    update('Order', order, orderValues),
    fc.record({
      doctype: one('Order'),
      name: order,
      type: one('submit', 'submit', 'cancel', 'delete'),
    }),
    fc.record({
      doctype: one('Order'),
      name: order,
      type: one('assign'),
      owners: fc.record({ owner: user }),
    }),
    create(
      'DocShare',
      fc.record({ shareDocType: one('Order'), shareName: order }),
      holder,
      some({
        writeAccess: one(true),
        shareAccess: one(true),
        expiresAt: one(inDays(1), inDays(2)),
      }),
    ),
    create('UserPermission', fc.record({ allow: one('Shop'), forValue: shop }), holder),
    update('User', user, fc.record({ phone: one('1', '2') })),
  );
  // Were the Administrator to make these, the System Manager would have nothing left to gain.
  const byManager = update(
    'Team',
    team,
    fc.record({ roles: role.map((name) => [{ id: name, role: name }]) }),
  );
  return fc.oneof(
    { arbitrary: fc.tuple(fc.nat(3), byAnyone), weight: 7 },
    fc.tuple(one(1), byManager),
  );
}

test('a device refuses only what the server would, and for the same reason', async () => {
  const world = await cast();
  const tabs = [];
  for (const user of world.users) tabs.push(await createTestDevice(company.server).signIn(user));
  const script = fc.sample(steps(world), { seed: 20_260_331, numRuns: 150 });
  const outcomes = new Set();

  for (const [who, step] of script) {
    const [tab, person] = [tabs[who], world.people[who]];
    const { doctype, name, type, values, owners } = structuredClone(step);
    await tab.syncNow();
    const original = name && (await company.stored(doctype, name));
    if (name && !original) continue;
    const known = (await tab.problems()).length;
    const onDevice = await codeOf(
      type ? tab[type](original, owners) : tab.save({ doctype, original, values }),
    );
    outcomes.add(onDevice);

    if (onDevice === 'ok') {
      await tab.syncNow();
      for (const { error } of (await tab.problems()).slice(known)) {
        expect(UNKNOWABLE, JSON.stringify([step, error])).toContain(error.code);
      }
    } else {
      const saving = () =>
        name ? person.update(doctype, name, values) : person.create(doctype, values);
      const { error } = await (type ? person.act(type, doctype, name, owners) : saving());
      expect(error?.code, JSON.stringify([who, step])).toBe(onDevice);
    }
  }
  expect([...outcomes]).toEqual(
    expect.arrayContaining([
      'ok',
      'forbidden',
      'not-found',
      'field-forbidden',
      'invalid',
      'widens-own-access',
    ]),
  );
}, 180_000);
