import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ADMIN, must, startTestServer } from '../server/fixtures/test-server.ts';
import { readDoctypes } from './read-doctypes.ts';

const PARCEL = { name: 'Parcel', isChild: true, fields: [{ fieldname: 'kg', fieldtype: 'Float' }] };
const DELIVERY = {
  name: 'Delivery',
  series: 'DEL',
  fields: [{ fieldname: 'parcels', fieldtype: 'Table', target: 'Parcel' }],
  permissions: [{ role: 'Driver', readPerm: true }],
};

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'keyward-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, value] of Object.entries(files)) {
    writeFileSync(join(folder, name), JSON.stringify(value, null, 2));
  }
  return folder;
}

test('a company runs on its own doctypes, without the sample ones', async () => {
  const files = {
    'delivery.json': DELIVERY,
    'rows.JSON': [PARCEL],
    '._rows.json': 0,
    'notes.txt': 0,
  };
  const server = await startTestServer({ doctypes: await readDoctypes(folderWith(files)) });
  onTestFinished(server.close);
  const admin = await server.signIn(ADMIN);
  await must(admin.create('Delivery', { parcels: [{ kg: 2.5 }] }));
  expect((await admin.create('Customer', { name: 'C' })).error.code).toBe('unknown-doctype');
  expect((await server.stored('Role', 'Driver')).permissions).toMatchObject([
    { docType: 'Delivery' },
  ]);
});

test.each([
  [
    { ...PARCEL, fields: [{ fieldname: 'kg', fieldtype: 'Flaot' }] },
    /z\.json:7:20.*fields\[0\]\.fieldtype.*"Float"/s,
  ],
  [[PARCEL, { name: 'User', fields: [] }], /z\.json:13:13.*\[1\]\.name.*Another doctype/s],
])('a wrong doctype is refused with its file and place', async (wrong, message) => {
  const folder = folderWith({ 'delivery.json': DELIVERY, 'z.json': wrong });
  await expect(readDoctypes(folder)).rejects.toThrow(message);
});

test('a folder that is missing or empty is refused', async () => {
  await expect(readDoctypes(folderWith({}))).rejects.toThrow('has no .json file');
  await expect(readDoctypes(join(folderWith({}), 'absent'))).rejects.toThrow('cannot be read');
});

test('doctypes given in code are checked too', async () => {
  await expect(startTestServer({ data: folderWith({}), doctypes: [DELIVERY] })).rejects.toThrow(
    /\[0\]\.fields\[0\]\.target/,
  );
});
