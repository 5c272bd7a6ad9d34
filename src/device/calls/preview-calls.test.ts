import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { ADMIN, row, shopCompany } from '../../commands/fixtures/shop-company.ts';
import { SAMPLING } from '../../engine/fixtures/answers.ts';
import { RIGHTS } from '../../engine/rights.ts';
import { inDays } from '../../server/fixtures/times.ts';
import { createTestDevice } from '../fixtures/test-device.ts';

const company = shopCompany();
const ALL = { offset: 0, limit: 50 };
const tabOf = (user) => createTestDevice(company.server).signIn(user);
const withIds = (rows) => rows.map((each) => ({ id: crypto.randomUUID(), ...each }));
let admin, roles, users, team, orders;

beforeAll(async () => {
  roles = [await company.role([row('Order', 'read')]), await company.role()];
  users = [await company.user([roles[0]]), await company.user([roles[0]]), await company.user()];
  team = await company.team([users[0]]);
  orders = [];
  for (const [index, region] of ['Port', 'East', 'West', null].entries()) {
    const owners = { owner: users[index] ?? ADMIN, ownerTeam: index % 2 ? team : undefined };
    orders.push(await company.make('Order', { title: `For ${region}`, region, ...owners }));
  }
  admin = await tabOf(ADMIN);
});

async function editing(tab, doctype, name, values) {
  return { doctype, original: (await tab.open({ doctype, name })).doc, values };
}
const restricting = (values) => ({
  doctype: 'UserPermission',
  values: { allow: 'Region', ...values },
});

test('it names who gains which rights and fields on which documents, and saves nothing', async () => {
  const rows = [row('Order', 'read write create'), row('Order', 'read', { permLevel: 1 })];
  const proposal = await editing(admin, 'Role', roles[0], { permissions: withIds(rows) });
  const { effects, partlySeen, titles } = await admin.previewChange(proposal);
  expect(effects).toMatchObject([
    {
      shift: { direction: 'gain', rights: ['write'], reads: ['lines.cost', 'margin'], writes: [] },
      documents: 4,
      people: users.slice(0, 2).map((user) => ({ user, documents: 4 })),
    },
    { shift: { kind: 'rule', rights: ['create'], from: 'none', to: 'all' }, documents: 0 },
  ]);
  expect([partlySeen, Object.keys(titles)]).toEqual([[], users.slice(0, 2)]);
  expect(await admin.waiting()).toEqual([]);

  const restriction = restricting({ team, forValue: 'East' });
  const [{ shift }] = (await admin.previewChange(restriction)).effects;
  expect(await admin.previewDocuments(restriction, { shift, user: users[0] }, ALL)).toEqual({
    total: 1,
    items: [{ name: orders[2], title: 'For West' }],
  });
});

test('a role that starts later is previewed at its start', async () => {
  const validFrom = inDays(3);
  const given = withIds([{ role: roles[0], validFrom }]);
  const proposal = await editing(admin, 'User', users[2], { roles: given });
  expect(await admin.previewChange(proposal)).toMatchObject({ effects: [], later: [validFrom] });
  expect((await admin.previewChange(proposal, validFrom)).effects).toContainEqual(
    expect.objectContaining({ shift: expect.objectContaining({ doctype: 'Order' }), documents: 4 }),
  );
});

test('it is silent on other edits, refuses as the save would, and gives way to a newer one', async () => {
  expect(
    await admin.previewChange(await editing(admin, 'User', users[0], { bio: 'x' })),
  ).toBeUndefined();
  await expect(
    admin.previewChange(await editing(admin, 'User', ADMIN, { enabled: false })),
  ).rejects.toMatchObject({ code: 'last-administrator' });
  const both = ['East', 'West'].map((forValue) =>
    admin.previewChange(restricting({ team, forValue })),
  );
  expect(await Promise.all(both)).toMatchObject([undefined, { partlySeen: [] }]);
});

test('a series is previewed as a whole, each step after the one before', async () => {
  const disabling = (name) => editing(admin, 'User', name, { enabled: false });
  const steps = await Promise.all([users[0], ADMIN, users[1]].map(disabling));
  const bulk = { doctype: 'User', steps, skipsRefused: true };
  const { titles, refused } = await admin.previewChange(bulk);
  expect([Object.keys(titles), refused]).toEqual([users.slice(0, 2), 1]);
  const refusal = { code: 'last-administrator' };
  await expect(admin.previewChange({ ...bulk, steps: [steps[1]] })).rejects.toMatchObject(refusal);
  await expect(admin.previewChange({ doctype: 'User', steps })).rejects.toMatchObject(refusal);

  const lost = async (...regions) => {
    const added = regions.map((forValue) => restricting({ user: users[0], forValue }));
    const { effects } = await admin.previewChange({ doctype: 'UserPermission', steps: added });
    return effects.find(({ shift }) => shift.doctype === 'Order')?.documents ?? 0;
  };
  expect(await lost('East', 'West')).toBe((await lost('East')) - 1);
  await expect(lost('East', 'East')).rejects.toMatchObject({ code: 'restriction-duplicate' });
  expect(await admin.waiting()).toEqual([]);
});

test('an editor is told of no document that they may not read', async () => {
  const manager = await tabOf((await company.person(['System Manager'])).user);
  const proposal = restricting({ user: users[0], forValue: 'East' });
  const preview = await manager.previewChange(proposal);
  expect(preview).toMatchObject({
    partlySeen: ['Order'],
    effects: [{ shift: { kind: 'unseen' }, documents: 0, people: [{ documents: 0 }] }],
  });
  const [{ shift }] = (await admin.previewChange(proposal)).effects;
  expect((await manager.previewDocuments(proposal, { shift, user: users[0] }, ALL)).total).toBe(0);

  const lead = await tabOf((await company.holderOf(row('Team', 'read write'))).user);
  await expect(
    lead.previewChange(await editing(lead, 'Team', team, { members: [] })),
  ).rejects.toMatchObject({ code: 'cannot-answer-for-user' });
});

test('the preview equals what the server decides differently once the change is saved', async () => {
  const some = (items) => fc.noBias(fc.subarray(items));
  const one = (...items) => fc.noBias(fc.constantFrom(...items));
  const table = (key, items) =>
    some(items).map((all) => withIds(all.map((each) => ({ [key]: each }))));
  const rows = some([
    row('Order', 'read print'),
    row('Order', 'read write', { ifTeam: true }),
    row('Order', 'read write delete', { ifOwner: true }),
    row('Order', 'read', { permLevel: 1 }),
  ]).map(withIds);
  const changes = fc.noBias(
    fc.oneof(
      fc.tuple(one('Role'), one(...roles), fc.record({ permissions: rows })),
      fc.tuple(one('User'), one(...users), fc.record({ roles: table('role', roles) })),
      fc.tuple(
        one('Team'),
        one(team),
        fc.record({ members: table('user', users), roles: table('role', roles) }),
      ),
      fc.tuple(
        one('UserPermission'),
        one({ team }, { user: users[1] }),
        fc.record({ forValue: one('East', 'West'), strict: one(true, false) }),
      ),
    ),
  );
  const answers = async () => {
    const docs = await Promise.all(orders.map((name) => company.stored('Order', name)));
    return company.server.service.company.read(async ({ accessOf }) =>
      users.flatMap((user) =>
        docs.flatMap((doc) =>
          [
            ...RIGHTS.filter((right) => right !== 'create' && accessOf(user).can(right, doc)),
            ...accessOf(user)
              .fields('read', doc)
              .filter((path) => /margin|cost/.test(path)),
          ].map((ability) => `${user} ${doc.name} ${ability}`),
        ),
      ),
    );
  };

  let telling = 0;
  for (const [doctype, name, values] of fc.sample(changes, { ...SAMPLING, numRuns: 30 })) {
    const [old] =
      doctype === 'UserPermission' ? (await admin.list({ doctype, where: name })).rows : [];
    const proposal =
      doctype === 'UserPermission'
        ? old
          ? { doctype, remove: [old.doc.name] }
          : restricting({ ...name, ...values })
        : await editing(admin, doctype, name, values);
    const predicted = [];
    for (const { shift, people } of (await admin.previewChange(proposal))?.effects ?? []) {
      for (const { user } of shift.kind === 'documents' && shift.doctype === 'Order'
        ? people
        : []) {
        for (const doc of (await admin.previewDocuments(proposal, { shift, user }, ALL)).items) {
          const abilities = [...shift.rights, ...shift.reads];
          predicted.push(
            ...abilities.map((each) => `${shift.direction} ${user} ${doc.name} ${each}`),
          );
        }
      }
    }
    const before = await answers();
    await (old ? admin.delete(old.doc) : admin.save(proposal));
    await admin.syncNow();
    const after = await answers();
    const real = [
      ...after.filter((line) => !before.includes(line)).map((line) => `gain ${line}`),
      ...before.filter((line) => !after.includes(line)).map((line) => `loss ${line}`),
    ];
    expect(predicted.toSorted()).toEqual(real.toSorted());
    if (real.length > 0) telling++;
  }
  expect(telling).toBeGreaterThan(10);
});
