import { expect, onTestFinished, test } from 'vitest';
import { createTestDevice } from '../../device/fixtures/test-device.ts';
import { ADMIN, PASSWORD, must, startTestServer } from '../fixtures/test-server.ts';

const DRIVER = 'driver@example.com';
const MARKER = 'MARKER-7731';

const field = (fieldname, fieldtype = 'Data', more = {}) => ({ fieldname, fieldtype, ...more });
const FIELDS = {
  recipient: field('recipient'),
  note: field('note'),
  depot: field('depot', 'Link', { target: 'Depot' }),
  cost: field('cost', 'Data', { permLevel: 1 }),
  parcels: field('parcels', 'Table', { target: 'Parcel' }),
};
const DEPOT = { name: 'Depot', fields: [], permissions: [{ role: 'Driver', readPerm: true }] };
const PARCEL = { name: 'Parcel', isChild: true, fields: [field('mark'), FIELDS.cost] };

/** The company's doctypes, with some fields of Delivery replaced, or removed by null. */
const doctypesWith = (changes = {}) => [
  DEPOT,
  PARCEL,
  {
    name: 'Delivery',
    series: 'DEL',
    fields: Object.values({ ...FIELDS, ...changes }).filter(Boolean),
    permissions: [{ role: 'Driver', readPerm: true, writePerm: true, createPerm: true }],
  },
];

/** One delivery, and a driver whose tablet has it and is now offline. */
async function company() {
  const server = await startTestServer({ doctypes: doctypesWith() });
  onTestFinished(server.close);
  const admin = await server.signIn(ADMIN);
  await must(admin.create('Depot', { name: 'Port' }));
  const values = { recipient: 'Ngo', note: 'Fragile', depot: 'Port', cost: MARKER };
  const name = await must(
    admin.create('Delivery', { ...values, parcels: [{ mark: 'A', cost: MARKER }] }),
  );
  const roles = [{ role: 'Driver' }];
  await must(admin.create('User', { name: DRIVER, password: PASSWORD, roles }));
  const device = createTestDevice(server);
  const tab = await device.signIn(DRIVER);
  onTestFinished(tab.kill);
  device.isOnline = false;
  return {
    server,
    admin,
    device,
    tab,
    name,
    shown: async () => (await tab.open({ doctype: 'Delivery', name })).doc,
    async restart(doctypes) {
      await server.stop();
      // On another port, so that no request is tried on a connection that has just been closed.
      server.port = 0;
      await server.start({ doctypes });
    },
    async sync() {
      device.isOnline = true;
      await tab.syncNow();
    },
  };
}

test('a company has the built-in doctypes and its own, and none of the sample', async () => {
  const { tab } = await company();
  const names = (await tab.doctypes()).map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(['User', 'Role', 'Delivery']));
  expect(names.filter((name) => /Customer|Branch|Invoice/.test(name))).toEqual([]);
});

test('a new field reaches a device, whose queued work still lands', async () => {
  const { server, tab, name, restart, sync, shown } = await company();
  await tab.edit('Delivery', name, { recipient: 'Eto' });
  const made = await tab.save({ doctype: 'Delivery', values: { recipient: 'Abena' } });
  await restart(doctypesWith({ boxes: field('boxes', 'Int', { default: 1 }) }));
  await sync();
  expect(await tab.problems()).toEqual([]);
  expect(await server.stored('Delivery', made.name)).toMatchObject({ boxes: 1 });

  await tab.edit('Delivery', name, { boxes: 3 });
  await sync();
  expect(await shown()).toMatchObject({ recipient: 'Eto', note: 'Fragile', boxes: 3 });
  expect(await server.stored('Delivery', name)).toMatchObject({ boxes: 3, cost: MARKER });
});

test('a removed field keeps its values, and work that set it waits for its author', async () => {
  const { server, tab, name, restart, sync, shown } = await company();
  await tab.edit('Delivery', name, { recipient: 'Eto' });
  const made = await tab.save({
    doctype: 'Delivery',
    values: { recipient: 'Abena', note: 'Ring' },
  });
  await restart(doctypesWith({ note: null }));
  await sync();
  expect(await shown()).not.toHaveProperty('note');
  expect(await server.stored('Delivery', name)).toMatchObject({
    recipient: 'Eto',
    note: 'Fragile',
  });

  const [problem] = await tab.problems();
  expect(problem).toMatchObject({
    command: { values: { note: 'Ring' } },
    error: { details: { mistakes: [{ field: 'note', code: 'unknown-field' }] } },
    remedies: ['fix', 'retry'],
  });
  await tab.save({ doctype: 'Delivery', values: { recipient: 'Abena' }, replaces: problem.id });
  await sync();
  expect(await server.stored('Delivery', made.name)).toMatchObject({ recipient: 'Abena' });

  await restart(doctypesWith());
  await sync();
  expect(await shown()).toMatchObject({ note: 'Fragile' });
});

test.each([
  ['it is removed', doctypesWith({ cost: null })],
  ['its Table is removed', doctypesWith({ parcels: null })],
  ['its column is removed', doctypesWith().with(1, { ...PARCEL, fields: [field('mark')] })],
  ['its Table becomes a Text', doctypesWith({ parcels: field('parcels', 'Text') })],
])('a level-1 value stays stored and unsent when %s', async (_, doctypes) => {
  const { server, device, tab, name, restart, sync } = await company();
  await restart(doctypes);
  await sync();
  await tab.edit('Delivery', name, { recipient: 'Eto' });
  await sync();
  expect((await tab.history({ doctype: 'Delivery', name })).items).toHaveLength(2);
  expect(JSON.stringify(device.wire)).not.toContain(MARKER);
  expect(await server.stored('Delivery', name)).toMatchObject({
    recipient: 'Eto',
    cost: MARKER,
    parcels: [{ cost: MARKER }],
  });
});

test('a removed level-1 field cannot come back lower by accident', async () => {
  const { server, restart, sync, shown } = await company();
  const lowered = doctypesWith({ cost: field('cost') });
  await restart(doctypesWith({ cost: null }));
  await expect(restart(lowered)).rejects.toThrow(/cost of Delivery needed level 1/);
  await server.start({ doctypes: doctypesWith() });
  await restart(lowered);
  await sync();
  expect(await shown()).toMatchObject({ cost: MARKER });
});

test.each([
  ['is raised to level 1', field('note', 'Data', { permLevel: 1 })],
  ['becomes a Password', field('note', 'Password')],
  ['is removed', null],
])('a field that %s leaves devices, drafts included', async (_, note) => {
  const { server, device, tab, name, restart, shown } = await company();
  await tab.putDraft('form', { base: await shown(), values: { recipient: 'E', note: 'Fragile' } });
  await restart(doctypesWith({ note }));
  Object.assign(device, { isOnline: true, wire: [] });
  // An ordinary round: `syncNow` would also compare checksums.
  await tab.wake();
  await tab.until(() => device.wire.some(({ path }) => path.endsWith('reconcile')));
  await tab.syncNow();
  expect(JSON.stringify([await shown(), await tab.getDraft('form')])).not.toContain('Fragile');
  expect(await tab.getDraft('form')).toMatchObject({ values: { recipient: 'E' } });
  expect(await server.stored('Delivery', name)).toMatchObject({ note: 'Fragile' });
});

test('a value that its new type would refuse stays, and blocks no other edit', async () => {
  const { server, tab, name, restart, sync, shown } = await company();
  await restart(doctypesWith({ note: field('note', 'Int') }));
  await sync();
  await tab.edit('Delivery', name, { recipient: 'Eto', note: 'Fragile' });
  await expect(tab.edit('Delivery', name, { note: 'Heavy' })).rejects.toThrow(/number/);
  await sync();
  expect(await shown()).toMatchObject({ recipient: 'Eto', note: 'Fragile' });
  expect(await server.stored('Delivery', name)).toMatchObject({ recipient: 'Eto' });
});

test('a removed doctype keeps its documents, its rows and queued work for its return', async () => {
  const { server, admin, tab, name, restart, sync } = await company();
  const made = await tab.save({ doctype: 'Delivery', values: { recipient: 'Abena' } });
  await restart([DEPOT]);
  await sync();
  await expect(tab.names('Delivery')).rejects.toMatchObject({ code: 'unknown-doctype' });
  const [problem] = await tab.problems();
  expect(problem.error.code).toBe('unknown-doctype');
  await must(admin.update('Role', 'Driver', { description: 'Still editable' }));

  await restart(doctypesWith());
  await sync();
  await tab.retry([problem.id]);
  await sync();
  expect(await tab.names('Delivery')).toEqual([name, made.name].toSorted());
  expect((await server.stored('Role', 'Driver')).permissions).toHaveLength(2);
});

test('the link index follows a Link that comes and goes', async () => {
  const { server, admin, name, restart } = await company();
  await must(admin.create('Depot', { name: 'Fragile' }));
  await restart(doctypesWith({ depot: null, note: field('note', 'Link', { target: 'Depot' }) }));
  await must(admin.act('delete', 'Depot', 'Port'));
  expect((await admin.act('delete', 'Depot', 'Fragile')).error.code).toBe('linked-to');
  await must(admin.act('rename', 'Depot', 'Fragile', { newName: 'Town' }));
  expect(await server.stored('Delivery', name)).toMatchObject({ note: 'Town' });

  await restart([DEPOT]);
  await must(admin.act('delete', 'Depot', 'Town'));
});

test('a Link to an absent doctype takes any name, and can be restricted', async () => {
  const { admin, tab, name, restart, sync } = await company();
  await restart(doctypesWith().slice(1));
  await must(admin.create('Delivery', { depot: 'Anywhere' }));
  await must(admin.create('UserPermission', { user: DRIVER, allow: 'Depot', forValue: 'Port' }));
  const unlinked = await admin.create('UserPermission', {
    user: DRIVER,
    allow: 'X',
    forValue: 'Y',
  });
  expect(unlinked.error.details.mistakes).toMatchObject([{ code: 'not-a-doctype' }]);
  await sync();
  expect(await tab.names('Delivery')).toEqual([name]);
});

test('a doctype that becomes single gets its document', async () => {
  const { server, restart } = await company();
  await restart([{ ...DEPOT, isSingle: true }]);
  expect(await server.stored('Depot', 'Depot')).toBeDefined();
});
