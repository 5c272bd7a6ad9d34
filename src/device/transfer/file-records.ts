import type { Doctype, Field } from '../../engine/doctype.ts';
import type { Schema } from '../../engine/schema.ts';
import type { Mistake } from '../../errors/mistake.ts';
import { type GridRow, isBlank, textOfCell } from '../../formats/grid.ts';
import { endsInTotals } from './ends-in-totals.ts';
import type { FileColumn } from './file-columns.ts';
import { type Conventions, readCell } from './read-cell.ts';
import type { ImportRecord } from './record.ts';

export interface Layout extends Conventions {
  readonly schema: Schema;
  readonly doctype: Doctype;
  /** One for each column that has a heading. Undefined where it is left out. */
  readonly columns: readonly (FileColumn | undefined)[];
  readonly clearsEmpty: boolean;
}

/** A record, with the rows of the file that it was read from. */
export interface FileRecord extends ImportRecord {
  readonly rows: readonly GridRow[];
  /** By Table field, the line of each child row. */
  readonly childLines: Readonly<Record<string, readonly number[]>>;
}

interface Placed extends FileColumn {
  readonly at: number;
}

/** No name of these has a comma or a semicolon, so one cell can list several. */
const LISTABLE = new Set(['Role', 'User']);

export function fileRecords(rows: readonly GridRow[], layout: Layout): FileRecord[] {
  const placed = layout.columns.flatMap((column, at) => (column ? [{ ...column, at }] : []));
  const own = placed.filter(({ table }) => !table);
  const tables = [...new Set(placed.flatMap(({ table }) => table ?? []))].map(
    (table) => [table, placed.filter((column) => column.table === table)] as const,
  );
  const filled = rows.filter(
    ({ cells }) => placed.some(({ at }) => !isBlank(cells[at])) || isTooWide(cells, layout),
  );
  const footer = filled.splice(endsInTotals(filled, layout) ? -1 : filled.length);
  const mistakes = [{ field: '', code: 'totals-row' } as const];
  return [
    ...grouped(filled, own, layout).map((group) => recordOf(group, own, tables, layout)),
    ...footer.map((row) => ({ ...recordOf([row], own, tables, layout), mistakes })),
  ];
}

/**
 * A row goes on with the document above it when it has only child cells, and with an earlier one
 * when it repeats that one's name.
 */
function grouped(rows: readonly GridRow[], own: readonly Placed[], layout: Layout): GridRow[][] {
  const nameAt = own.find(({ path }) => path === 'name')?.at ?? -1;
  const groups: GridRow[][] = [];
  const named = new Map<string, GridRow[]>();
  let above: GridRow[] | undefined;
  for (const row of rows) {
    const typed = textOfCell(row.cells[nameAt]).trim().normalize();
    const name = layout.doctype.name === 'User' ? typed.toLowerCase() : typed;
    const continues = layout.isJson
      ? above?.at(-1)?.line === row.line
      : own.every(({ at }) => isBlank(row.cells[at])) && !isTooWide(row.cells, layout);
    const group = (continues ? above : named.get(name)) ?? [];
    if (group.push(row) === 1) groups.push(group);
    if (name) named.set(name, group);
    above = group;
  }
  return groups;
}

function recordOf(
  rows: readonly GridRow[],
  own: readonly Placed[],
  tables: readonly (readonly [Field, readonly Placed[]])[],
  layout: Layout,
): FileRecord {
  const [head = { line: 0, cells: [] }, ...rest] = rows;
  const mistakes: Mistake[] = [];
  const valuesIn = ({ cells }: GridRow, columns: readonly Placed[], row?: string) => {
    const values: Record<string, unknown> = {};
    for (const { at, field, path } of columns) {
      if (isBlank(cells[at])) {
        if (layout.clearsEmpty) values[field.fieldname] = null;
        continue;
      }
      const read = readCell(layout.schema, field, cells[at], layout);
      if ('value' in read) values[field.fieldname] = read.value;
      else mistakes.push({ field: path, row, ...read });
    }
    return values;
  };

  const { name, ...values } = valuesIn(head, own);
  const childLines: Record<string, number[]> = {};
  for (const [{ fieldname }, columns] of tables) {
    const children = rows
      .filter(({ cells }) => columns.some(({ at }) => !isBlank(cells[at])))
      .flatMap((row) => listed(row, columns));
    childLines[fieldname] = children.map(({ line }) => line);
    if (children.length === 0 && !layout.clearsEmpty) continue;
    values[fieldname] = children.map((row, index) => valuesIn(row, columns, String(index + 1)));
  }

  const textAt = ({ cells }: GridRow, at: number): string => textOfCell(cells[at]).trim();
  for (const { at, path } of own.filter((column) => column.path !== 'name')) {
    const other = rest.find((row) => textAt(row, at) && textAt(row, at) !== textAt(head, at));
    if (other) mistakes.push({ field: path, code: 'repeated-name', limit: other.line });
  }
  if (rows.some(({ cells }) => isTooWide(cells, layout))) {
    mistakes.splice(0, Infinity, { field: '', code: 'extra-cells' });
  }
  const { line } = head;
  const given = typeof name === 'string' ? name : undefined;
  return { doctype: layout.doctype.name, line, name: given, values, mistakes, rows, childLines };
}

/** `Cashier, Sales User` under Roles is two rows. */
function listed(row: GridRow, columns: readonly Placed[]): GridRow[] {
  const at = columns.find(({ field }) => field.required && LISTABLE.has(field.target ?? ''))?.at;
  const cell = row.cells[at ?? -1];
  const names = typeof cell === 'string' ? cell.split(/[,;\n]/).filter((each) => each.trim()) : [];
  if (at === undefined || names.length < 2) return [row];
  return names.map((name) => ({ ...row, cells: row.cells.with(at, name) }));
}

/** A separator in text that has no quotation marks has moved every later cell along. */
function isTooWide(cells: GridRow['cells'], { columns }: Layout): boolean {
  return cells.length > columns.length && !cells.slice(columns.length).every(isBlank);
}
