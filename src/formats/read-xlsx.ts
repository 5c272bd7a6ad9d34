import { strToU8, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { KeywardError, fail } from '../errors/failure.ts';
import {
  type Cell,
  GRID_LIMITS,
  type Grid,
  type IsHeading,
  headingRow,
  headingsIn,
  isBlank,
  requireWithinLimits,
} from './grid.ts';
import { unzipWithin } from './unzip-within.ts';
import { LAST_ROW, letters } from './write-xlsx.ts';

const ROW_OR_CELL = /<((?:\w+:)?(?:row|c))(\s[^<>]*?)?(\/?)>/g;
const UNCALCULATED =
  /<(\w+:|)c(\s[^<>]*|)><\1f(?:\s[^<>]*)?(?:\/>|(?<!\/)>[^<]*<\/\1f>)(?:<\1v\s*\/>|<\1v><\/\1v>)?<\/\1c>/g;

/** The chosen sheet; else the one in which most headings are known. */
export async function readXlsx(bytes: Uint8Array, isHeading: IsHeading, chosen?: string) {
  const sheets = (await sheetsIn(bytes))
    .map(({ sheet, data }) => {
      const rows = data
        .map((cells, index) => ({ line: index + 1, cells: (cells as Cell[]).map(asShown) }))
        .filter(({ cells }) => !cells.every(isBlank));
      const heading = headingRow(rows, isHeading);
      return { sheet, rows, named: heading ? headingsIn(heading, isHeading) : 0 };
    })
    .filter(({ rows }) => rows.length > 0);
  const { sheet, rows } =
    sheets.find((each) => each.sheet === chosen) ??
    sheets.toSorted((a, b) => b.named - a.named)[0] ??
    fail('file-empty');
  const all = sheets.map((each) => each.sheet);
  return { format: 'xlsx', rows, sheets: { all, chosen: sheet } } satisfies Grid;
}

async function sheetsIn(bytes: Uint8Array) {
  try {
    const parts = unzipWithin(bytes, GRID_LIMITS.unzippedBytes, (path) =>
      /\.(xml|rels)$/.test(path),
    );
    for (const [path, part] of Object.entries(parts)) {
      const xml = new TextDecoder().decode(part);
      if (/<(\w+:)?sheetData[\s>]/.test(xml)) parts[path] = strToU8(prepared(xml));
    }
    // Handed over uncompressed, or the library would inflate it in a `blob:` worker, which is forbidden.
    return await readXlsxFile(new Blob([zipSync(parts, { level: 0 })]), { trim: false });
  } catch (error) {
    throw error instanceof KeywardError ? error : fail('file-unreadable');
  }
}

/**
 * Refuses a sheet whose far cells would make the library fill the memory with empty ones. It also
 * gives each cell the address that the library needs, and keeps a formula that failed, or was never
 * worked out, from being read as an empty cell.
 */
function prepared(xml: string): string {
  let [row, column, rows, columns] = [0, 0, 0, 0];
  return xml
    .replace(UNCALCULATED, (cell, prefix: string, attributes: string) => {
      if (/\st=["']str["']/.test(cell)) return cell;
      const at = /\br=["']\w+["']/.exec(attributes)?.[0] ?? '';
      return `<${prefix}c ${at} t="e"><${prefix}v>#N/A</${prefix}v></${prefix}c>`;
    })
    .replace(ROW_OR_CELL, (tag, name: string, attributes = '', end: string) => {
      const [, across = '', down] = /\sr\s*=\s*["']([A-Z]*)(\d+)["']/.exec(attributes) ?? [];
      if (name.endsWith('row')) {
        [row, column] = [down ? Number(down) : row + 1, 0];
        return row > LAST_ROW ? fail('file-unreadable') : tag;
      }
      column = across
        ? [...across].reduce((n, each) => n * 26 + each.charCodeAt(0) - 64, 0)
        : column + 1;
      row = Math.max(row, Number(down ?? 0));
      if (row > LAST_ROW) fail('file-unreadable');
      if (!end) [rows, columns] = [row, Math.max(columns, column)];
      requireWithinLimits(rows, columns);
      const at = across ? '' : ` r="${letters(column - 1)}${row}"`;
      return `<${name}${at}${attributes.replace(/\st=["']e["']/, ' t="str"')}${end}>`;
    });
}

/** A spreadsheet shows 15 digits and whole seconds. What it stores beyond those is binary noise. */
function asShown(cell: Cell): Cell {
  if (typeof cell === 'number') return Math.abs(cell) < 1e15 ? Number(cell.toPrecision(15)) : cell;
  if (!(cell instanceof Date)) return cell;
  return Number.isNaN(+cell) ? '#NUM!' : new Date(Math.round(+cell / 1_000) * 1_000);
}
