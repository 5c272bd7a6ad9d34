import fc from 'fast-check';
import { readSheet } from 'read-excel-file/universal';
import { expect, test } from 'vitest';
import { guard, unguard } from './formula-guard.ts';
import { readGrid } from './read-grid.ts';
import { writeTable } from './write-table.ts';

const table = {
  title: 'Sales: 2026/03',
  columns: [
    { key: 'note', label: '=Note' },
    { key: 'total', label: 'Total', kind: 'number' },
    { key: 'day', label: 'Day', kind: 'date' },
    { key: 'paid', label: 'Paid' },
  ],
  rows: [
    ['=1+1', '-12.50', '2026-03-04', true],
    ['-5', 1.234, undefined, false],
    ['a;"b"\n<c> & _x0041_\u0001', '123456789012345678.25', '1850-01-01', null],
    ['@home', '=2+2'],
  ],
};
const textOf = ({ bytes }) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);

test('CSV keeps text from being run, and leaves negative numbers alone', async () => {
  const file = await writeTable(table, 'csv');
  expect(file.name).toBe('Sales- 2026-03.csv');
  expect(textOf(file).split('\r\n')).toEqual([
    "\uFEFF'=Note,Total,Day,Paid",
    "'=1+1,-12.50,2026-03-04,1",
    "'-5,1.2340,,0",
    '"a;""b""\n<c> & _x0041_\u0001",123456789012345678.25,1850-01-01,',
    "'@home,'=2+2,,",
    '',
  ]);
});

test('CSV with decimal commas is separated by semicolons', async () => {
  const file = await writeTable(table, 'csv', { decimalMark: ',' });
  expect(textOf(file).split('\r\n')[1]).toBe("'=1+1;-12,50;2026-03-04;1");
});

test('xlsx has real numbers and dates, and text where those would lose something', async () => {
  const { bytes } = await writeTable(table, 'xlsx');
  expect(await readSheet(new Blob([bytes]), { trim: false })).toEqual([
    ['=Note', 'Total', 'Day', 'Paid'],
    ['=1+1', -12.5, new Date('2026-03-04'), true],
    ['-5', 1.234, null, false],
    table.rows[2],
    ['@home', '=2+2', null, null],
  ]);
});

test('JSON is a list of objects, by key', async () => {
  const records = JSON.parse(textOf(await writeTable(table, 'json')));
  expect(records[1]).toEqual({ note: '-5', total: 1.234, day: null, paid: false });
});

test('guarded text never begins a formula, and comes back exactly', () => {
  const text = fc.string({ unit: fc.constantFrom(..."'=+-@ \t\ra1") });
  fc.assert(
    fc.property(text, (each) => {
      expect(guard(each)).not.toMatch(/^\s*[=+\-@]|^[\t\r]/);
      expect(unguard(guard(each))).toBe(each);
    }),
    { seed: 7, numRuns: 500 },
  );
});

test.each(['csv', 'xlsx'])('a long table is whole and in order as %s', async (format) => {
  const rows = Array.from({ length: 1_001 }, (_, index) => [`Row ${index}`]);
  const long = { title: 'Long', columns: [{ key: 'title', label: 'Title' }], rows: rows.values() };
  const grid = await readGrid((await writeTable(long, format)).bytes, (text) => text === 'Title');
  expect(grid.rows.map(({ cells }) => cells)).toEqual([['Title'], ...rows]);
});
