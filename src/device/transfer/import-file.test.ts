import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { BUILT_IN_DOCTYPES } from '../../doctypes/built-in/index.ts';
import { SAMPLE_DOCTYPES } from '../../doctypes/sample/index.ts';
import { Schema } from '../../engine/schema.ts';
import { bytesOf } from '../../formats/read-grid.ts';
import { writeXlsx } from '../../formats/write-xlsx.ts';
import { codeOf } from '../fixtures/code-of.ts';
import { Specimen, SpecimenRow } from './fixtures/every-type.ts';
import { PLACE } from './fixtures/files.ts';
import { readImportFile } from './import-file.ts';

const schema = new Schema([...BUILT_IN_DOCTYPES, ...SAMPLE_DOCTYPES, Specimen, SpecimenRow]);

function read(doctype, given, choices) {
  const bytes = typeof given === 'string' ? strToU8(given) : Uint8Array.from(given);
  const source = { schema, doctype: schema.get(doctype), name: 'rows', bytes, thisYear: 2026 };
  return readImportFile({ ...source, ...PLACE }, choices);
}
const valuesOf = async (...file) =>
  (await read(...file)).records().map(({ values, mistakes }) => mistakes[0]?.code ?? values);
const utf16 = (text) => Buffer.from(text, 'utf16le');

/** A workbook whose sheet holds this XML. Style 3 is a date. */
function workbook(rows) {
  const parts = unzipSync(writeXlsx({ title: 'Sheet', columns: [], rows: [] }));
  parts['xl/worksheets/sheet1.xml'] = strToU8(
    `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
  );
  return zipSync(parts);
}
const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const row = (...cells) => `<row>${cells.join('')}</row>`;

describe('a file as people save it reads as the clean one does', () => {
  const HEAD = 'Customer Name,Group,Credit Limit';
  const BODY = '"Café Léa, Œuvre €",Retail,1234567.5\nBeta,Wholesale,20\n';
  const CLEAN = `${HEAD}\n${BODY}`;
  const by = (mark, amount = '1234567.5') =>
    `${HEAD.replaceAll(',', mark)}\nCafé Léa, Œuvre €${mark}Retail${mark}${amount}\nBeta${mark}Wholesale${mark}20`;
  const WANTED = [
    { customerName: 'Café Léa, Œuvre €', customerGroup: 'Retail', creditLimit: '1234567.5' },
    { customerName: 'Beta', customerGroup: 'Wholesale', creditLimit: '20' },
  ];

  test.each(
    Object.entries({
      clean: CLEAN,
      'byte-order mark': `\uFEFF${CLEAN}`,
      'UTF-16': utf16(`\uFEFF${CLEAN}`),
      'UTF-16, big-endian': utf16(`\uFEFF${CLEAN}`).swap16(),
      'UTF-16 with no mark': utf16(CLEAN),
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      CR: CLEAN.replaceAll('\n', '\r'),
      'mixed line ends': CLEAN.replace('\n', '\r\n'),
      'a code fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
      semicolons: by(';'),
      tabs: by('\t'),
      bars: by('|'),
      'a sep= line': `sep=;\n${by(';')}`,
      'decimal commas': by(';', '1234567,50'),
      'spaced thousands': by(';', '1\u202f234\u00a0567,5'),
      'French labels': `Nom du client,Groupe,Plafond de crédit\n${BODY.replace('Retail', 'détail').replace('Wholesale', 'GROS')}`,
      'fieldnames in any case': `CUSTOMERNAME,customer_group, creditLimit *\n${BODY}`,
      '"Name" for the title': `Name,Group,Credit Limit\n${BODY}`,
      'a title above the header': `Customers, March 2026\n\n${by(';')}`,
      'empty rows and columns': `\n,,\n${HEAD},,\n\n${BODY.replaceAll('\n', ',,\n , ,\n')}`,
      'a repeated header': `${HEAD}\n${BODY.replace('\n', `\n${HEAD}\n`)}`,
      'spaces after separators': `${HEAD}\n${BODY}`.replaceAll(',', ', ').replace(',  ', ', '),
      JSON: JSON.stringify(WANTED),
      'JSON in UTF-16, with numbers': utf16(
        `\uFEFF${JSON.stringify(WANTED).replace('"20"', '20')}`,
      ),
      'a REST reply': JSON.stringify({ data: WANTED }),
      'a workbook with a title, and no cell addresses': workbook(
        row(text('Customers')) +
          row(...HEAD.split(',').map(text)) +
          row(text('Café Léa, Œuvre €'), text('Retail'), '<c><v>1234567.5000000002</v></c>') +
          row() +
          row(text('Beta'), text('Wholesale'), '<c><f>4*5</f><v>20</v></c>'),
      ),
    }),
  )('%s', async (_, file) => {
    expect(await valuesOf('Customer', file)).toEqual(WANTED);
  });

  test('Windows-1252, once its owner has said that it reads right', async () => {
    const bytes = Buffer.from(CLEAN.replace('Œ', '\x8c').replace('€', '\x80'), 'latin1');
    const asked = await read('Customer', bytes);
    expect(asked.reading.questions[0].readings.slice(0, 2)).toEqual([
      { choice: 'windows-1252', value: 'Café, Œuvre, €' },
      { choice: 'macintosh', value: 'CafÈ, åuvre, Ä' },
    ]);
    expect(() => asked.records()).toThrow('unanswered');
    const answers = { encoding: 'windows-1252' };
    expect(await valuesOf('Customer', bytes, { answers })).toEqual(WANTED);
  });
});

test.each([
  [
    'Currency',
    '-1234.5',
    ['-1,234.50', '(1 234,50)', '1.234,5-', "−1'234.5", '-$1,234.50', '-1 234,50 FCFA'],
  ],
  ['Float', '1234567', ['1.234.567', '1,234,567', '12,34,567', '1.234567E+06', '+1234567']],
  ['Float', '0.125', ['0,125', '.125']],
  ['Float', 'not-a-number', ['12%', '1,23,4', '1 2', 'twelve', '--1', '1.2.3', '$']],
  ['Check', true, ['Yes', 'OUI', '1', 'TRUE', 'vrai', 'x']],
  ['Check', false, ['no', 'Non', '0', 'FAUX']],
  ['Check', 'not-a-check', ['maybe', '2']],
  [
    'Date',
    '2026-02-14',
    [
      '14/02/2026',
      '2/14/2026',
      '14.2.2026',
      '2026/2/14',
      '20260214',
      '14-Feb-26',
      'February 14th, 2026',
      'samedi 14 févr. 2026',
      '2026-02-14 00:00:00',
      '2026-02-14T00:00:00Z',
    ],
  ],
  ['Date', '2026-03-01', ['1er mars 2026', 'Mar 1, 2026', 'Sun, 1 March 2026']],
  ['Date', 'not-a-date', ['30/02/2026', '46067', '1 jui 2026', '2026-02-14T23:00:00Z', '02/2026']],
  [
    'Datetime',
    '2026-02-14T20:30:00.000Z',
    ['14/02/2026 21:30', 'Feb 14, 2026 9:30 PM', '14 février 2026 à 21h30'],
  ],
  ['Datetime', '2026-02-14T21:30:00-05:00', ['2026-02-14 21:30 -0500']],
  ['Time', '21:00', ['21:00:00', '9 PM', '21h', '9:00 p.m.']],
  ['Time', 'not-a-time', ['21:00:30', '24:10', '13 PM', '9']],
  ['Select', 'A-', ['a-']],
  ['Doctype', 'SalesInvoice', ['sales invoice', 'Facture de vente']],
  ['Data', '007', ['007', '="007"']],
  ['Data', 'rounded', ['2.37677E+11']],
  ['Data', 'failed-formula', ['#N/A', '#VALEUR!']],
])('a %s cell is read as %s', async (type, wanted, spellings) => {
  for (const spelling of spellings) {
    const [found] = await valuesOf('Specimen', `${type}\tText\n${spelling}\tx`);
    expect.soft(found[`a${type}`] ?? found, spelling).toBe(wanted);
  }
});

test.each([
  [
    'dateOrder',
    'Date',
    '03/04/2026',
    { dmy: '2026-04-03', mdy: '2026-03-04' },
    ['25/04/2026', 'dmy'],
  ],
  ['decimalMark', 'Float', '1.234', { '.': '1.234', ',': '1234' }, ['12,5', ',']],
  ['century', 'Date', '3 May 85', { past: '1985-05-03', ahead: '2085-05-03' }, undefined],
])('%s is asked about, unless the file settles it', async (kind, type, cell, meanings, hint) => {
  const file = `${type}\n${cell}`;
  const { reading } = await read('Specimen', file);
  expect(reading).toMatchObject({
    isReady: false,
    questions: [{ kind, example: { line: 2, text: cell } }],
  });
  for (const [answer, value] of Object.entries(meanings)) {
    expect(await valuesOf('Specimen', file, { answers: { [kind]: answer } })).toEqual([
      { [`a${type}`]: value },
    ]);
  }
  if (!hint) return;
  const settled = await read('Specimen', `${file}\n${hint[0]}`);
  expect(settled.reading.questions).toMatchObject([{ answer: hint[1], isEvident: true }]);
});

test('a file that mixes two date orders is asked about, and the other order is refused', async () => {
  const file = 'Date\n03/04/2026\n25/04/2026\n04/25/2026';
  expect((await read('Specimen', file)).reading.isReady).toBe(false);
  expect(await valuesOf('Specimen', file, { answers: { dateOrder: 'dmy' } })).toEqual([
    { aDate: '2026-04-03' },
    { aDate: '2026-04-25' },
    'not-a-date',
  ]);
});

test('a workbook gives its dates and times, and no formula passes for an empty cell', async () => {
  const file = workbook(
    row(...['Date', 'Datetime', 'Time', 'Data'].map(text)) +
      row(
        ...[46067, 46067.8958333333, 0.395833333333333].map(
          (serial) => `<c s="3"><v>${serial}</v></c>`,
        ),
        '<c><v>677123456</v></c>',
      ) +
      row('<c t="e"><f>1/0</f><v>#DIV/0!</v></c>') +
      row('<c><f>TODAY()</f><v></v></c>'),
  );
  expect(await valuesOf('Specimen', file)).toEqual([
    {
      aDate: '2026-02-14',
      aDatetime: '2026-02-14T20:30:00.000Z',
      aTime: '09:30',
      aData: '677123456',
    },
    'failed-formula',
    'failed-formula',
  ]);
});

test('child rows follow their document, or repeat its name; a cell may list roles', async () => {
  const file =
    'Email,First Name,Roles\nann@x.org,Ann,"A, B"\n,,C\nbo@x.org,Bo,A\nANN@x.org,Ann,D\nbo@x.org,Bob,';
  expect(await valuesOf('User', file)).toEqual([
    { firstName: 'Ann', roles: [...'ABCD'].map((role) => ({ role })) },
    'repeated-name',
  ]);
});

test('a row of totals makes no document, but a customer may be called Total', async () => {
  const last = async (amount) =>
    (await valuesOf('Customer', `Customer Name,Credit Limit\nA,1.5\nB,2\nTotal,${amount}`)).at(-1);
  expect(await last('3.50')).toBe('totals-row');
  expect(await last('9')).toEqual({ customerName: 'Total', creditLimit: '9' });
});

test('a separator in unquoted text refuses its row', async () => {
  expect(await valuesOf('Customer', 'Customer Name,Phone\nAcme, Inc,1\nBeta,2')).toEqual([
    'extra-cells',
    { customerName: 'Beta', phone: '2' },
  ]);
});

test('columns are matched once each, can be chosen by hand, and show no password', async () => {
  const file = 'Name,Email,Tel,Full Name,Password\nAnn,ann@x.org,1,Ann,Hush-hush-1';
  const { reading } = await read('User', file);
  expect(reading.columns.map(({ path }) => path)).toEqual(['', 'name', '', '', 'password']);
  expect(reading.columns[3].isSetByKeyward).toBe(true);
  expect(JSON.stringify(reading)).not.toContain('Hush');
  const paths = { 0: 'firstName', 2: 'phone', 4: '' };
  expect(await valuesOf('User', file, { paths })).toEqual([{ firstName: 'Ann', phone: '1' }]);
});

/** An archive that says its one file has this many bytes. */
function declaring(size, archive) {
  const bytes = Buffer.from(archive);
  bytes.writeUInt32LE(size, 22);
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
  return bytes;
}

test.each([
  ['file-empty', () => ''],
  ['file-empty', () => 'Customer Name\n'],
  ['file-empty', () => '[]'],
  ['file-unreadable', () => [0x89, 0x50, 0x4e, 0x47, 0, 0, 0xff]],
  ['file-unreadable', () => '<html><table>'],
  ['file-unreadable', () => workbook(row(text('Phone'))).subarray(0, 900)],
  ['file-mixed-encodings', () => [...strToU8('Customer Name\nÉté\nCaf'), 0xe9]],
  ['file-old-workbook', () => [0xd0, 0xcf, 0x11, 0xe0]],
  ['file-broken-quotes', () => 'Customer Name,Phone\n"Acme,1\nBeta,2'],
  ['file-bad-json', () => '[{"phone": "1", "phone": "2"}]'],
  ['file-bad-json', () => '['.repeat(100_000)],
  ['file-not-records', () => '[1, 2]'],
  ['file-too-many-rows', () => `Phone\n${'1\n'.repeat(200_001)}`],
  ['file-too-many-rows', () => JSON.stringify(Array.from({ length: 200_001 }, () => ({})))],
  ['file-too-many-rows', () => workbook('<row r="900000"><c r="A900000"><v>1</v></c></row>')],
  ['file-too-many-columns', () => `${'a,'.repeat(501)}\n1`],
  ['file-too-many-columns', () => workbook('<row r="1"><c r="XFD1"><v>1</v></c></row>')],
  ['file-unzips-too-large', () => declaring(3e8, zipSync({ 'a.xml': strToU8('a') }, { level: 0 }))],
])('%s (%#)', async (code, file) => {
  expect(await codeOf(read('Customer', file()))).toBe(code);
});

test('a file over 50 MB is refused unread', async () => {
  expect(await codeOf(bytesOf({ size: 50_000_001 }))).toBe('file-too-large');
});
