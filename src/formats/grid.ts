import { fail } from '../errors/failure.ts';
import type { TableFormat } from './table.ts';

export const GRID_LIMITS = {
  bytes: 50_000_000,
  unzippedBytes: 250_000_000,
  rows: 200_000,
  columns: 500,
  /** Rows times columns, for a format in which a few bytes can stand for many empty cells. */
  cells: 20_000_000,
  /** How many rows may stand above the headings. */
  preamble: 30,
} as const;

/** A Date holds a spreadsheet's wall-clock time, as if it were UTC. */
export type Cell = string | number | boolean | Date | null | undefined;

export interface GridRow {
  /** As a spreadsheet numbers it. In JSON, the position of its object. */
  readonly line: number;
  readonly cells: readonly Cell[];
}

export interface Grid {
  readonly format: TableFormat;
  /** None is empty. The headings are among them. */
  readonly rows: readonly GridRow[];
  /** In JSON: the objects as they were given. One with lists in it takes several rows. */
  readonly objects?: readonly object[];
  /** In a workbook: the sheets that hold anything, and which of them this is. */
  readonly sheets?: { readonly all: readonly string[]; readonly chosen: string };
}

/** Says whether a cell names a column, which is how the headings are told from a title. */
export type IsHeading = (text: string) => boolean;

export function isBlank(cell: Cell): boolean {
  return cell === undefined || cell === null || (typeof cell === 'string' && cell.trim() === '');
}

export function textOfCell(cell: Cell): string {
  if (!(cell instanceof Date)) return String(cell ?? '');
  return cell
    .toISOString()
    .replace(/^1899-12-3[01]T|T00:00:00\.000Z$|\.000Z$/g, '')
    .replace('T', ' ');
}

export function headingsIn({ cells }: GridRow, isHeading: IsHeading): number {
  return cells.filter((cell) => typeof cell === 'string' && isHeading(cell)).length;
}

/** The early row that names most columns. Where none names two, the first of the widest. */
export function headingRow(rows: readonly GridRow[], isHeading: IsHeading): GridRow | undefined {
  const early = rows.slice(0, GRID_LIMITS.preamble + 1).map((row) => ({
    row,
    named: headingsIn(row, isHeading),
    filled: row.cells.filter((cell) => !isBlank(cell)).length,
  }));
  const [best] = early.toSorted((a, b) => b.named - a.named);
  const isSure = best && (best.named > 1 || (best.named === 1 && best.filled > 1));
  const alone = best?.named === 1 && early.filter(({ filled }) => filled > 1).length < 2;
  return isSure || alone ? best.row : early.toSorted((a, b) => b.filled - a.filled)[0]?.row;
}

/** For a reader to call as it goes, so that it stops early. The headings are not yet known. */
export function requireWithinLimits(rows: number, columns: number): void {
  const { preamble, cells } = GRID_LIMITS;
  if (columns > GRID_LIMITS.columns) fail('file-too-many-columns', { limit: GRID_LIMITS.columns });
  const limit = Math.min(GRID_LIMITS.rows, Math.floor(cells / columns));
  if (rows > limit + preamble + 1) fail('file-too-many-rows', { limit });
}
