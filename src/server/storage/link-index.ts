import type { Change } from '../../commands/context.ts';
import { keyOf, linkedFrom, refOf } from '../../commands/links.ts';
import type { Doctype } from '../../engine/doctype.ts';
import { type Document, type Ref, rowsOf, textOf } from '../../engine/document.ts';
import type { Schema } from '../../engine/schema.ts';
import { scanDocuments } from './documents.ts';
import { readMeta, writeMeta } from './meta.ts';
import type { WriteBehind } from './write-behind.ts';

const KEY = 'link-fields';
const COLUMNS = ['to_doctype', 'to_name', 'doctype', 'name'] as const;

/** No document has this name. A restriction may let an empty link pass, so those are indexed too. */
export const NOTHING = '';

/** All that the index lists a document under, each once. */
export function indexedUnder(schema: Schema, doc: Document): Ref[] {
  const doctype = schema.get(doc.doctype);
  const unlinked = (doctype ? schema.restrictedLinks(doctype) : [])
    .filter(({ field, table }) => {
      const places = table ? rowsOf(doc, table.fieldname) : [doc];
      return !places.some((place) => textOf(place, field.fieldname));
    })
    .map(({ field }) => field.target ?? '');
  const empty = [...new Set(unlinked)].map((target) => ({ doctype: target, name: NOTHING }));
  return [...linkedFrom(schema, doc), ...empty];
}

export async function storeLinks(writer: WriteBehind, schema: Schema, change: Change) {
  const linksOf = (doc: Document | undefined) =>
    new Map((doc ? indexedUnder(schema, doc) : []).map((to) => [keyOf(to), to]));
  const [before, after] = [linksOf(change.before), linksOf(change.after)];
  const rowFor = (to: Ref) => ({ to_doctype: to.doctype, to_name: to.name, ...refOf(change) });
  for (const [key, to] of before) {
    if (after.has(key)) continue;
    await writer.db
      .deleteFrom('links')
      .where((where) => where.and(rowFor(to)))
      .execute();
  }
  for (const [key, to] of after) {
    if (!before.has(key)) await writer.insert('links', rowFor(to), COLUMNS);
  }
}

/** Indexes anew the documents of each doctype whose links differ from those of the last start. */
export async function reindexLinks(writer: WriteBehind, schema: Schema): Promise<void> {
  const before = new Map(await readMeta<[string, string][]>(writer.db, KEY));
  const now = new Map(schema.parents.map((each) => [each.name, linkFieldsOf(schema, each)]));
  const changed = [...new Set([...before.keys(), ...now.keys()])].filter(
    (doctype) => before.get(doctype) !== now.get(doctype),
  );
  for (const doctype of changed) await reindex(writer, schema, doctype);
  if (changed.length > 0) await writeMeta(writer.db, KEY, [...now]);
}

function linkFieldsOf(schema: Schema, doctype: Doctype): string {
  const restricted = schema.restrictedLinks(doctype);
  const links = schema
    .paths(doctype)
    .filter(({ field }) => field.fieldtype === 'Link' || field.fieldtype === 'DynamicLink')
    .map((link) => [link.path, link.field.fieldtype, link.field.target, restricted.includes(link)]);
  return links
    .map((link) => link.join(' '))
    .toSorted()
    .join('\n');
}

/** The documents of a doctype that is gone still name their owners, and so follow a rename. */
async function reindex(writer: WriteBehind, schema: Schema, doctype: string): Promise<void> {
  await writer.db.deleteFrom('links').where('doctype', '=', doctype).execute();
  for await (const after of scanDocuments(writer.db, doctype)) {
    await storeLinks(writer, schema, { ...refOf(after), before: undefined, after });
  }
}
