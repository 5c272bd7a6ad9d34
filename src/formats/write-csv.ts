import Papa from 'papaparse';
import { guard } from './formula-guard.ts';
import { inPieces, joined } from './in-pieces.ts';
import { plainNumber } from './plain-number.ts';
import type { Table, TableCell, TableColumn } from './table.ts';

/** Starts with a byte-order mark, without which Excel reads UTF-8 as a legacy code page. */
export function writeCsv(
  { columns, rows }: Table,
  decimalMark: '.' | ',',
): Uint8Array<ArrayBuffer> {
  const textOf = (cell: TableCell, column: TableColumn | undefined): string => {
    if (typeof cell === 'boolean') return cell ? '1' : '0';
    const number = plainNumber(cell, column);
    if (number === undefined) return guard(String(cell ?? ''));
    // 1.234 could be read as a thousand and more; 1.2340 cannot.
    return number.replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0').replace('.', decimalMark);
  };
  const linesOf = (lines: string[][]): string =>
    `${Papa.unparse(lines, {
      delimiter: decimalMark === ',' ? ';' : ',',
      quotes: (cell: string) => /[;\t|]/.test(cell),
    })}\r\n`;
  const encoder = new TextEncoder();
  const pieces = [encoder.encode(`\uFEFF${linesOf([columns.map(({ label }) => guard(label))])}`)];
  for (const piece of inPieces(rows)) {
    const lines = piece.map((row) => columns.map((column, index) => textOf(row[index], column)));
    pieces.push(encoder.encode(linesOf(lines)));
  }
  return joined(pieces);
}
