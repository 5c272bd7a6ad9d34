import type { Doctype } from '../../engine/doctype.ts';
import { viewOf } from '../../engine/view.ts';
import type { MadeFile } from '../../formats/table.ts';
import { writeJson } from '../../formats/write-table.ts';
import { FILE_WORDS } from '../../words/file-words.ts';
import { spaced } from '../../words/spaced.ts';
import type { ExportPlan, ExportScope, FileStyle } from '../api/transfer.ts';
import { matching } from '../queries/list.ts';
import { blank } from '../queries/open.ts';
import type { Desk } from '../workspace/desk.ts';
import { type FileColumn, fileColumns, inLocale, wordsOf } from './file-columns.ts';
import { passGate } from './gate.ts';
import { objectOf, writeDocuments } from './write-documents.ts';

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
  const isPartial = !scope.names && desk.company.isPartial(doctype.name);
  const mark = isPartial ? ` (${inLocale(FILE_WORDS.partial, style.locale)})` : '';
  const title = `${titleOf(desk, doctype, style)} ${day.slice(0, 10)}${mark}`;
  const file = await writeDocuments(desk, { doctype, title, columns: chosen, views }, style);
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
  if (style.format !== 'json')
    return writeDocuments(desk, { doctype, title, columns, views: [] }, style);
  const rows = Object.fromEntries(
    columns.flatMap(({ table }) => (table ? [[table.fieldname, [{}]]] : [])),
  );
  return writeJson(title, [objectOf(rows, columns)]);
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
