import { linkedFrom, refOf } from '../../commands/links.ts';
import type { Doctype } from '../../engine/doctype.ts';
import type { Schema } from '../../engine/schema.ts';
import { insertLinks, scanDocuments } from './documents.ts';
import { readMeta, writeMeta } from './meta.ts';
import type { Db, Tables } from './tables.ts';

const KEY = 'link-fields';
const ROWS_HELD = 5_000;

/** Indexes anew the documents of each doctype whose links differ from those of the last start. */
export async function reindexLinks(db: Db, schema: Schema): Promise<void> {
  const before = new Map(await readMeta<[string, string][]>(db, KEY));
  const now = new Map(schema.parents.map((each) => [each.name, linkFieldsOf(schema, each)]));
  const changed = [...new Set([...before.keys(), ...now.keys()])].filter(
    (doctype) => before.get(doctype) !== now.get(doctype),
  );
  for (const doctype of changed) await reindex(db, schema, doctype);
  if (changed.length > 0) await writeMeta(db, KEY, [...now]);
}

function linkFieldsOf(schema: Schema, doctype: Doctype): string {
  const links = schema
    .paths(doctype)
    .filter(({ field }) => field.fieldtype === 'Link' || field.fieldtype === 'DynamicLink')
    .map(({ path, field }) => `${path} ${field.fieldtype} ${field.target}`);
  return links.toSorted().join('\n');
}

/** The documents of a doctype that is gone still name their owners, and so follow a rename. */
async function reindex(db: Db, schema: Schema, doctype: string): Promise<void> {
  await db.deleteFrom('links').where('doctype', '=', doctype).execute();
  const rows: Tables['links'][] = [];
  for await (const doc of scanDocuments(db, doctype)) {
    for (const to of linkedFrom(schema, doc)) {
      rows.push({ to_doctype: to.doctype, to_name: to.name, ...refOf(doc) });
    }
    if (rows.length >= ROWS_HELD) await insertLinks(db, rows.splice(0));
  }
  await insertLinks(db, rows);
}
