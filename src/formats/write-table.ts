import type { MadeFile, Table, TableFormat } from './table.ts';

const TYPES = {
  csv: 'text/csv;charset=utf-8',
  json: 'application/json',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
} as const;

export interface WriteOptions {
  /** For CSV. A comma also makes the separator a semicolon, as spreadsheets then expect. */
  readonly decimalMark?: '.' | ',';
}

/** Users' text stays text in each format. A format's library is loaded when it is first used. */
export async function writeTable(
  table: Table,
  format: TableFormat,
  { decimalMark = '.' }: WriteOptions = {},
): Promise<MadeFile> {
  if (format === 'json') {
    const records = Array.from(table.rows, (row) =>
      Object.fromEntries(table.columns.map(({ key }, index) => [key, row[index] ?? null])),
    );
    return writeJson(table.title, records);
  }
  if (format === 'xlsx') {
    const { writeXlsx } = await import('./write-xlsx.ts');
    return made(table.title, format, writeXlsx(table));
  }
  const { writeCsv } = await import('./write-csv.ts');
  return made(table.title, format, writeCsv(table, decimalMark));
}

export function writeJson(title: string, value: unknown): MadeFile {
  return made(title, 'json', new TextEncoder().encode(`${JSON.stringify(value, undefined, 2)}\n`));
}

function made(title: string, format: TableFormat, bytes: MadeFile['bytes']): MadeFile {
  const stem = title.replace(/[\\/:*?"<>|\p{Cc}]/gu, '-').slice(0, 120);
  return { name: `${stem}.${format}`, type: TYPES[format], bytes };
}
