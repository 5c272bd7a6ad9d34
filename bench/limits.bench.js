import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { times } from './company.js';
import { durationOf } from './measure.js';
import { CUSTOMERS, ITEMS } from './trade/invoices.js';
import { ADMIN } from './trade/seeded-company.js';
import { HEAP_CAP, withServer } from './trade/served-company.js';
import { WireDevice } from './trade/wire-device.js';

const TEXT = 'Café moulu en sachets de 250 g';
const sheet = (xml) => zipSync({ 'xl/worksheets/sheet1.xml': strToU8(`<sheetData>${xml}`) });

/** Each has the code that it must be refused with. The long ones are nearly as large as a file may be. */
const FILES = {
  'A file over 50 MB': ['file-too-large', () => 'x'.repeat(50_000_001)],
  'CSV of over 200,000 rows': [
    'file-too-many-rows',
    () => `title,a,b,c,d,e,f\n${`${times(7, () => TEXT).join()}\n`.repeat(215_000)}`,
  ],
  'JSON of over 200,000 rows': [
    'file-too-many-rows',
    () =>
      JSON.stringify(times(215_000, () => ({ title: TEXT, a: TEXT, b: TEXT, c: TEXT, d: TEXT }))),
  ],
  'CSV of 5 million columns': ['file-too-many-columns', () => `title${',column'.repeat(5e6)}\n1`],
  'JSON nested 20 million deep': ['file-bad-json', () => '['.repeat(20_000_000)],
  'A workbook that unzips to 300 MB': ['file-unzips-too-large', () => sheet(' '.repeat(3e8))],
  'A workbook of over 20 million cells': [
    'file-too-many-rows',
    () => sheet('<row r="150000"><c r="RA150000"><v>1</v></c></row>'),
  ],
};

export default async function limits(report) {
  report.heading(`Refusals by the server, its heap capped at ${HEAP_CAP} MB`);
  await withServer('SQLite', 1_000, async ({ port, peakMemory }) => {
    const device = await WireDevice.signIn(port, ADMIN);
    for (const [label, [expected, route, body]] of Object.entries(await requestsFor(device))) {
      const text = typeof body === 'string' ? body : JSON.stringify(body);
      const took = await durationOf(async () => {
        assert.match(JSON.stringify((await device.send(route, text)).error), expected);
      });
      report.figure(label, took, 'ms', { atMost: 1_000 });
    }
    report.figure("The server's peak memory", peakMemory(), 'MB');
    device.close();
  });

  report.heading('Refusals of a file to import, under the same cap');
  const folder = mkdtempSync(join(tmpdir(), 'keyward-limits-'));
  const [path, reader] = [join(folder, 'file'), join(import.meta.dirname, 'limits/read-file.js')];
  for (const [label, [expected, content]] of Object.entries(FILES)) {
    writeFileSync(path, content());
    const printed = execFileSync(process.execPath, [
      `--max-old-space-size=${HEAP_CAP}`,
      reader,
      path,
    ]);
    const { code, took, peak } = JSON.parse(printed);
    assert.equal(code, expected);
    report.figure(`${label}, in ${Math.round(peak)} MB`, took, 'ms', { atMost: 3_000 });
  }
  rmSync(folder, { recursive: true });
}

async function requestsFor(device) {
  const create = (ref, values) => ({ command: { type: 'create', ...ref, values } });
  const invoice = (values) =>
    create(device.nextInvoice(), { customer: CUSTOMERS[0], items: rows(1), ...values });
  const node = (depth) =>
    create(
      { doctype: 'Territory', name: `Level ${depth}` },
      depth > 1 ? { parentTerritory: `Level ${depth - 1}` } : {},
    );
  for (let depth = 1; depth <= 100; depth++) await device.post('command', node(depth));
  for (let failures = 0; failures < 60; failures++) await device.send('setup', {});
  const signIn = { login: ADMIN, device: crypto.randomUUID(), tickets: [] };
  return {
    'A request over 10 MB': [/request-too-large/, 'command', ' '.repeat(10_000_001)],
    'JSON nested 9 million deep': [/nests deeper/, 'command', '['.repeat(9_000_000)],
    'A document of 9 MB': [/document-too-large/, 'command', invoice({ notes: 'x'.repeat(9e6) })],
    'A table of 200,000 rows': [/too-many-rows/, 'command', invoice({ items: rows(200_000) })],
    'A tree 101 deep': [/too-deep/, 'command', node(101)],
    'A password of 9 MB': [/password/, 'sign-in', { ...signIn, password: 'x'.repeat(9e6) }],
    'The 61st bad request in a minute': [/too-many-requests/, 'setup', {}],
  };
}

const rows = (count) => times(count, () => ({ item: ITEMS[0], rate: 1 }));
