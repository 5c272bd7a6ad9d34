import type { Doctype } from '../../engine/doctype.ts';
import { type Document, type Values, rowsOf, textOf } from '../../engine/document.ts';
import { viewOf } from '../../engine/view.ts';
import { fail } from '../../errors/failure.ts';
import type { MadeFile, TableCell, TableColumn } from '../../formats/table.ts';
import { writeJson, writeTable } from '../../formats/write-table.ts';
import { FILE_WORDS } from '../../words/file-words.ts';
import { spaced } from '../../words/spaced.ts';
import { isNumeric } from '../../words/notation.ts';
import type { ExportPlan, ExportScope, FileStyle } from '../api/transfer.ts';
import { matching } from '../queries/list.ts';
import { blank } from '../queries/open.ts';
import { titleOfLink } from '../queries/titles.ts';
import type { Desk } from '../workspace/desk.ts';
import { ColumnMatcher } from './column-matcher.ts';
import { type FileColumn, fileColumns, inLocale, wordsOf } from './file-columns.ts';
import { passGate } from './gate.ts';
import { optionOf } from './read-cell.ts';

const CELL_LENGTH = 32_767;
const STATUSES = [FILE_WORDS.draft, FILE_WORDS.submitted, FILE_WORDS.cancelled];

export async function planExport(desk: Desk, scope: ExportScope, locale: string) {
  const { docs, withheld, columns } = await exportable(desk, scope);
  const isUsual = ({ path, field, needs }: FileColumn): boolean =>
    needs ? isEveryday(field) : path === 'name' || path === 'docstatus';
  return {
    count: docs.length,
    withheld,
    columns: columns.map((column) => ({
      path: column.path,
      label: inLocale(column.words, locale),
      isUsual: isUsual(column),
    })),
  } satisfies ExportPlan;
}

/** A path that the user can read in none of the documents gives no column. */
export async function exportFile(
  desk: Desk,
  scope: ExportScope,
  paths: readonly string[],
  style: FileStyle,
): Promise<MadeFile> {
  const { doctype, docs, columns } = await exportable(desk, scope);
  const views = docs.flatMap((doc) => viewOf(desk.access, doc) ?? []);
  const chosen = columns.filter(({ path }) => paths.includes(path));
  const day = new Date(+desk.now - desk.now.getTimezoneOffset() * 60_000).toISOString();
  const title = `${titleOf(desk, doctype, style)} ${day.slice(0, 10)}`;
  const file = await write(desk, { doctype, title, columns: chosen, views }, style);
  await desk.record({
    action: 'export',
    doctype: doctype.name,
    name: views.length === 1 ? views[0]?.name : undefined,
    count: views.length,
    format: style.format,
  });
  return file;
}

/** The columns of a new document that the user can both fill and read. */
export async function importTemplate(desk: Desk, name: string, style: FileStyle) {
  const doctype = desk.doctype(name);
  await passGate(desk, 'template', name);
  const { readable, writable } = await blank(desk, name);
  const columns = fileColumns(desk.schema, doctype).filter(
    ({ path, field, isImported }) =>
      path === 'name' ||
      (isImported && isEveryday(field) && readable.includes(path) && writable.includes(path)),
  );
  const title = titleOf(desk, doctype, style);
  if (style.format !== 'json') return write(desk, { doctype, title, columns, views: [] }, style);
  const rows = Object.fromEntries(
    columns.flatMap(({ table }) => (table ? [[table.fieldname, [{}]]] : [])),
  );
  return writeJson(title, [objectOf(rows, columns)]);
}

export function decimalMarkOf(locale: string): '.' | ',' {
  return (0.5).toLocaleString(locale).includes(',') ? ',' : '.';
}

async function exportable(desk: Desk, { names, ...query }: ExportScope) {
  const { access, schema } = desk;
  const doctype = desk.doctype(query.doctype);
  await passGate(desk, 'export', doctype.name);
  // A selection outlives the search that it was made under.
  const selected = names && new Set(names);
  const found = await matching(
    desk,
    selected ? { doctype: doctype.name, sort: query.sort } : query,
  );
  const listed = found.filter(({ name }) => selected?.has(name) ?? true);
  const docs = listed.filter((doc) => access.can('export', doc));
  const on = access.on(doctype.name);
  const kinds = new Map(docs.map((doc) => [on?.levels('read', doc, false), doc]));
  const readable = new Set([...kinds.values()].flatMap((doc) => access.fields('read', doc)));
  const columns = fileColumns(schema, doctype).filter(({ needs }) => !needs || readable.has(needs));
  return { doctype, docs, columns, withheld: listed.length - docs.length };
}

interface Content {
  readonly doctype: Doctype;
  readonly title: string;
  readonly columns: readonly FileColumn[];
  readonly views: readonly Document[];
}

async function write(desk: Desk, content: Content, { format, locale }: FileStyle) {
  const { doctype, title, columns, views } = content;
  const titles = await titlesOf(desk, content);
  if (format === 'json') {
    return writeJson(
      title,
      views.map((view) => objectOf(view, columns, titles)),
    );
  }
  const rows = views.flatMap((view) => {
    const lengths = columns.map(({ table }) => (table ? rowsOf(view, table.fieldname).length : 1));
    const children = columns.map(({ table }) => (table ? rowsOf(view, table.fieldname) : [view]));
    return Array.from({ length: Math.max(1, ...lengths) }, (_, index) =>
      columns.map((column, at) => {
        // The name is on each of a document's rows, so that they stay its own when they are sorted.
        const values = column.path === 'name' ? view : children[at]?.[index];
        const cell = values && cellOf(desk, valueOf(values, column, titles), column, locale);
        if (format === 'xlsx' && typeof cell === 'string' && cell.length > CELL_LENGTH) {
          fail('cell-too-long', { doctype: doctype.name, name: view.name, field: column.path });
        }
        return cell;
      }),
    );
  });
  const matcher = new ColumnMatcher(desk.schema, doctype, fileColumns(desk.schema, doctype));
  const headed = columns.map((column): TableColumn => ({
    key: column.path,
    label: matcher.headingOf(column, locale),
    kind: isNumeric(column.field.fieldtype)
      ? 'number'
      : column.field.fieldtype === 'Date'
        ? 'date'
        : 'text',
  }));
  return writeTable({ title, columns: headed, rows }, format, {
    decimalMark: decimalMarkOf(locale),
  });
}

type Titles = ReadonlyMap<string, string>;

async function titlesOf(desk: Desk, { columns, views }: Content): Promise<Titles> {
  const titles = new Map<string, string>();
  for (const { field, table } of columns.filter(({ isTitle }) => isTitle)) {
    const doctype = field.target ?? '';
    for (const values of table ? views.flatMap((view) => rowsOf(view, table.fieldname)) : views) {
      const name = textOf(values, field.fieldname);
      const key = `${doctype}/${name}`;
      if (name && !titles.has(key)) titles.set(key, await titleOfLink(desk, { doctype, name }));
    }
  }
  return titles;
}

function valueOf(values: Values, { field, isTitle }: FileColumn, titles?: Titles): unknown {
  const value = values[field.fieldname];
  if (isTitle) return titles?.get(`${field.target}/${String(value)}`);
  // Past 15 digits, a reader cannot tell an exact number from one that was rounded.
  return field.fieldtype === 'Int' && Math.abs(Number(value)) >= 1e15 ? String(value) : value;
}

/** Keys are fieldnames, and child rows are nested. */
function objectOf(view: Values, columns: readonly FileColumn[], titles?: Titles): object {
  const pick = (values: Values, table?: FileColumn['table']) =>
    columns
      .filter((column) => column.table === table)
      .map((column) => [column.path.split('.').at(-1), valueOf(values, column, titles) ?? null]);
  const tables = [...new Set(columns.flatMap(({ table }) => table ?? []))].map((table) => [
    table.fieldname,
    rowsOf(view, table.fieldname).map((row) => Object.fromEntries(pick(row, table))),
  ]);
  return Object.fromEntries([...pick(view), ...tables]);
}

/** A choice is written in the user's language, unless it would not be read back as the same one. */
function cellOf(
  { schema }: Desk,
  value: unknown,
  { path, field }: FileColumn,
  locale: string,
): TableCell {
  if (path === 'docstatus') return inLocale(STATUSES[Number(value)] ?? FILE_WORDS.draft, locale);
  if (field.fieldtype !== 'Select' || typeof value !== 'string') return value as TableCell;
  const label = inLocale(wordsOf(schema, value), locale);
  return optionOf(schema, field, label) === value ? label : value;
}

function isEveryday({ hidden, fieldtype }: FileColumn['field']): boolean {
  return !hidden && fieldtype !== 'AttachImage';
}

function titleOf(
  { schema }: Desk,
  { name, label, pluralLabel }: Doctype,
  { locale }: FileStyle,
): string {
  return inLocale(wordsOf(schema, pluralLabel ?? label ?? spaced(name)), locale);
}
