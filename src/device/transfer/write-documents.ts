import type { Doctype } from '../../engine/doctype.ts';
import { type Document, type Ref, type Values, rowsOf, textOf } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { TableCell, TableColumn } from '../../formats/table.ts';
import { writeJson, writeTable } from '../../formats/write-table.ts';
import { FILE_WORDS } from '../../words/file-words.ts';
import { isNumeric } from '../../words/notation.ts';
import type { Titles } from '../api/documents.ts';
import type { FileStyle } from '../api/transfer.ts';
import { titlesOf } from '../queries/titles.ts';
import type { Desk } from '../workspace/desk.ts';
import { ColumnMatcher } from './column-matcher.ts';
import { type FileColumn, fileColumns, inLocale, wordsOf } from './file-columns.ts';
import { optionOf } from './read-cell.ts';

const CELL_LENGTH = 32_767;
const STATUSES = [FILE_WORDS.draft, FILE_WORDS.submitted, FILE_WORDS.cancelled];

interface Content {
  readonly doctype: Doctype;
  readonly title: string;
  readonly columns: readonly FileColumn[];
  readonly views: readonly Document[];
}

/** Lays documents out as a file: nested in JSON, and elsewhere with a row for each child row. */
export async function writeDocuments(desk: Desk, content: Content, { format, locale }: FileStyle) {
  const { doctype, title, columns, views } = content;
  const titles = await titlesOf(desk, titledLinks(content));
  if (format === 'json') {
    return writeJson(
      title,
      views.map((view) => objectOf(view, columns, titles)),
    );
  }
  const rowsFor = (view: Document): TableCell[][] => {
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
  };
  function* rows(): Generator<TableCell[]> {
    for (const view of views) yield* rowsFor(view);
  }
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
  return writeTable({ title, columns: headed, rows: rows() }, format, {
    decimalMark: decimalMarkOf(locale),
  });
}

export function decimalMarkOf(locale: string): '.' | ',' {
  return (0.5).toLocaleString(locale).includes(',') ? ',' : '.';
}

function titledLinks({ columns, views }: Content): Ref[] {
  return columns
    .filter(({ isTitle }) => isTitle)
    .flatMap(({ field: { fieldname, target = '' }, table }) => {
      const places = table ? views.flatMap((view) => rowsOf(view, table.fieldname)) : views;
      const names = new Set(places.flatMap((values) => textOf(values, fieldname) ?? []));
      return Array.from(names, (name) => ({ doctype: target, name }));
    });
}

function valueOf(values: Values, { field, isTitle }: FileColumn, titles?: Titles): unknown {
  const value = values[field.fieldname];
  if (isTitle) return value ? (titles?.[`${field.target}/${String(value)}`] ?? value) : undefined;
  // Past 15 digits, a reader cannot tell an exact number from one that was rounded.
  return field.fieldtype === 'Int' && Math.abs(Number(value)) >= 1e15 ? String(value) : value;
}

/** Keys are fieldnames, and child rows are nested. */
export function objectOf(view: Values, columns: readonly FileColumn[], titles?: Titles): object {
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
