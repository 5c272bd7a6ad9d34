import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ADMIN, must, startTestServer } from '../server/fixtures/test-server.ts';
import { keyward } from './fixtures/keyward.ts';
import { importFrappe } from './import-command.ts';
import { readDoctypes } from './read-doctypes.ts';

const field = (fieldname, fieldtype, more = {}) => ({ fieldname, fieldtype, ...more });
const doctype = (name, more) => ({ doctype: 'DocType', name, module: 'Fleet', ...more });

const STOP = doctype('Trip Stop', {
  istable: 1,
  fields: [field('town', 'Data', { in_list_view: 1 }), field('id', 'Int')],
});
const TRIP = doctype('Bus Trip', {
  autoname: 'naming_series:',
  is_submittable: 1,
  title_field: 'route',
  field_order: ['naming_series', 'route', 'bus', 'depot', 'money', 'fare', 'stops', 'fuel', 'go'],
  fields: [
    field('fare', 'Currency', { non_negative: 1, options: 'currency', default: '500' }),
    field('money', 'Section Break', { label: 'Money', permlevel: 1 }),
    field('naming_series', 'Select', { options: 'TRIP-.YY.-\nBT-' }),
    field('route', 'Select', { options: '\nCoast\nHills', reqd: 1, label: 'Route' }),
    field('bus', 'Link', { options: 'Bus' }),
    field('depot', 'Link', { options: 'Depot', read_only: 1, fetch_from: 'bus.depot' }),
    field('stops', 'Table', { options: 'Trip Stop', permlevel: 2 }),
    field('fuel', 'Table', { options: 'Fuel Slip' }),
    field('go', 'Button'),
    field('amended_from', 'Link', { options: 'Bus Trip', ignore_user_permissions: 1 }),
  ],
  permissions: [
    { role: 'Driver', read: 1, write: 1, create: 1, if_owner: 1, import: 1 },
    { role: 'Driver', permlevel: 1, read: 1, if_owner: 1, export: 1 },
    { role: 'Clerk', write: 1, print: 1 },
    { role: 'Administrator', read: 1 },
  ],
});

function appWith(files) {
  const root = mkdtempSync(join(tmpdir(), 'keyward-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    const file = join(root, 'app', name);
    mkdirSync(dirname(file), { recursive: true });
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    writeFileSync(file, isRaw ? content : JSON.stringify(content, null, 1));
  }
  return { app: join(root, 'app'), out: join(root, 'out') };
}

const FLEET = {
  'fleet/doctype/bus_trip/bus_trip.json': TRIP,
  'fleet/doctype/trip_stop/trip_stop.json': STOP,
  'package.json': { name: 'fleet' },
};

async function imported(files) {
  const { app, out } = appWith(files);
  const report = await importFrappe(app, out);
  const doctypes = await readDoctypes(out);
  return { report, doctypes, ...Object.fromEntries(doctypes.map((each) => [each.name, each])) };
}

test('an app becomes a folder that a company runs on', async () => {
  const { app, out } = appWith(FLEET);
  const { status, stdout } = await keyward(['import', 'frappe', app, '--out', out]);
  expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringContaining('Wrote 2') });
  const server = await startTestServer({ doctypes: await readDoctypes(out) });
  onTestFinished(server.close);
  const admin = await server.signIn(ADMIN);
  const values = { route: 'Coast', depot: 'Limbe', stops: [{ town: 'Tiko' }] };
  const name = await must(admin.create('Bus Trip', values));
  expect(name).toMatch(/^TRIP-.+-0001$/);
  expect(await server.stored('Bus Trip', name)).toMatchObject({ ...values, fare: '500.00' });
});

test('fields come in their order, and rules only ever lose rights', async () => {
  const { 'Bus Trip': trip, report } = await imported(FLEET);
  expect(trip.fields).toEqual([
    field('route', 'Select', { options: ['Coast', 'Hills'], label: 'Route', required: true }),
    field('bus', 'Link', { target: 'Bus' }),
    field('depot', 'Link', { target: 'Depot', required: true }),
    field('fare', 'Currency', { section: 'Money', permLevel: 1, min: 0, default: '500' }),
    field('stops', 'Table', { section: 'Money', permLevel: 2, target: 'Trip Stop' }),
  ]);
  expect(trip.permissions).toEqual([
    { role: 'Driver', ifOwner: true, readPerm: true, writePerm: true, createPerm: true },
    { role: 'Driver', permLevel: 1, readPerm: true },
    { role: 'Clerk', printPerm: true },
  ]);
  for (const line of [
    'depot must now be entered',
    'fuel is left out: its child doctype "Fuel Slip"',
    'go is left out: Keyward has no Button field',
    'Driver loses import',
    'Clerk loses write',
    'id is renamed field2_id',
    'Restrictions still apply to them: Bus, Depot.',
  ]) {
    expect(report).toContain(line);
  }
});

test('customisations and fixtures in the app are applied', async () => {
  const { 'Bus Trip': trip } = await imported({
    ...FLEET,
    'fleet/custom/bus_trip.json': {
      doctype: 'Bus Trip',
      custom_fields: [
        field('zone', 'Link', { dt: 'Bus Trip', options: 'Team', insert_after: 'route' }),
      ],
      property_setters: [
        { doc_type: 'Bus Trip', field_name: 'route', property: 'permlevel', value: '3' },
      ],
    },
    'fixtures/custom_docperm.json': [
      { doctype: 'Custom DocPerm', parent: 'Bus Trip', role: 'Clerk', read: 1 },
    ],
  });
  expect(trip.fields.slice(0, 2)).toMatchObject([{ permLevel: 3 }, { target: 'Frappe Team' }]);
  expect(trip.titleField).toBeUndefined();
  expect(trip.permissions).toEqual([{ role: 'Clerk', readPerm: true }]);
});

test.each([
  ['hooks.py', 'has_permission = {\n\t"Other": ["a.b", "c.d"],\n\t"Bus Trip": "a.b",\n}', true],
  ['hooks.py', "permission_query_conditions = {'*': 'a.b'}", true],
  ['hooks.py', 'has_permission = {name: "a.b" for name in GUARDED}', true],
  [
    'hooks.py',
    '# has_permission = {\n# "Bus Trip": "a.b"\n# }\nhas_permission = {"X": "a"}',
    false,
  ],
  ['doctype/bus_trip/bus_trip.py', 'class BusTrip:\n\tdef has_permission(self, kind):', true],
])('rules that Python narrows are left out: %s, %j', async (file, code, isLeftOut) => {
  const { 'Bus Trip': trip, report } = await imported({ ...FLEET, [`fleet/${file}`]: code });
  expect([!trip.permissions, report.includes('Python')]).toEqual([isLeftOut, isLeftOut]);
});

test("a namesake never replaces one of Keyward's doctypes", async () => {
  const { doctypes, report } = await imported({ 'a.json': [doctype('User'), doctype('Team')] });
  expect(doctypes.map(({ name }) => name)).toEqual(['Frappe Team']);
  expect(report).toContain('User\n  - Left out');
});

test('a file saved on Windows reads the same', async () => {
  const text = `\uFEFF${JSON.stringify([TRIP, STOP], null, 1).replaceAll('\n', '\r\n')}`;
  const { doctypes } = await imported({ 'all.JSON': Buffer.from(text, 'utf16le') });
  expect(doctypes).toEqual((await imported(FLEET)).doctypes);
});

test.each([
  [{ 'a.json': { ...TRIP, permissions: [{ role: 'X', read: 'no' }] } }, /a\.json:\d+:\d+.*0 or 1/],
  [{ 'a.json': TRIP, 'b.json': TRIP }, /b\.json.*Another DocType/],
  [{ ...FLEET, 'fixtures/custom_docperm.json': '[{' }, /custom_docperm\.json:1/],
  [{ 'a.json': {} }, /no DocType/],
])('with a bad file, nothing is written: %#', async (files, message) => {
  const { app, out } = appWith(files);
  await expect(importFrappe(app, out)).rejects.toThrow(message);
  expect(existsSync(out)).toBe(false);
});

test('an earlier result is never overwritten, and a missing path is named', async () => {
  const { app, out } = appWith({ ...FLEET, 'public/chart.json': '{,' });
  expect(await importFrappe(app, out)).toMatch(/Not read: .*chart\.json/);
  await expect(importFrappe(app, out)).rejects.toThrow('already has .json files');
  await expect(importFrappe(join(app, 'nowhere'), out)).rejects.toThrow(/nowhere.*cannot be read/);
});
