import type { Change } from '../../commands/context.ts';
import { keyOf, linkedFrom, refOf } from '../../commands/links.ts';
import type { Document, Ref } from '../../engine/document.ts';
import type { Schema } from '../../engine/schema.ts';
import type { Db, Tables } from './tables.ts';

const SCAN_ROWS = 250;
const ROWS_PER_INSERT = 1_000;

export function parseDocument(data: string): Document {
  return JSON.parse(data) as Document;
}

export async function getDocument(db: Db, { doctype, name }: Ref): Promise<Document | undefined> {
  const row = await db
    .selectFrom('documents')
    .select('data')
    .where('doctype', '=', doctype)
    .where('name', '=', name)
    .executeTakeFirst();
  return row && parseDocument(row.data);
}

/** A document with its newest history and comments, as unfiltered JSON. */
export interface Stored {
  readonly doc: Document;
  readonly activity: string | null;
}

export async function getStored(db: Db, { doctype, name }: Ref): Promise<Stored | undefined> {
  const row = await db
    .selectFrom('documents')
    .select(['data', 'activity'])
    .where((where) => where.and({ doctype, name }))
    .executeTakeFirst();
  return row && { doc: parseDocument(row.data), activity: row.activity };
}

/** A doctype's documents in name order, a few at a time, so that memory stays bounded. */
export async function* scanDocuments(
  db: Db,
  doctype: string,
  after = '',
): AsyncGenerator<Document> {
  for await (const rows of scan(db, doctype, after, ['data'])) {
    for (const row of rows) yield parseDocument(row.data);
  }
}

export async function* scanStored(db: Db, doctype: string, after = ''): AsyncGenerator<Stored> {
  for await (const rows of scan(db, doctype, after, ['data', 'activity'])) {
    for (const { data, activity } of rows) yield { doc: parseDocument(data), activity };
  }
}

async function* scan<Column extends 'data' | 'activity'>(
  db: Db,
  doctype: string,
  after: string,
  columns: readonly Column[],
) {
  for (let from: string | undefined = after; from !== undefined;) {
    const rows = (await db
      .selectFrom('documents')
      .select(['name', ...columns])
      .where('doctype', '=', doctype)
      .where('name', '>', from)
      .orderBy('name')
      .limit(SCAN_ROWS)
      .execute()) as Pick<Tables['documents'], 'name' | Column>[];
    yield rows;
    from = rows[SCAN_ROWS - 1]?.name;
  }
}

/** False until setup has made the first user. */
export async function hasCompany(db: Db): Promise<boolean> {
  const users = db.selectFrom('documents').select('name').where('doctype', '=', 'User');
  return (await users.limit(1).executeTakeFirst()) !== undefined;
}

export function linksTo(db: Db, to: Ref): Promise<Ref[]> {
  return db
    .selectFrom('links')
    .select(['doctype', 'name'])
    .where('to_doctype', '=', to.doctype)
    .where('to_name', '=', to.name)
    .execute();
}

export async function storeDocument(db: Db, schema: Schema, change: Change): Promise<void> {
  const { doctype, name, after } = change;
  if (after) {
    const data = JSON.stringify(after);
    await db
      .insertInto('documents')
      .values({ doctype, name, data })
      .onConflict((conflict) => conflict.columns(['doctype', 'name']).doUpdateSet({ data }))
      .execute();
  } else {
    await db
      .deleteFrom('documents')
      .where('doctype', '=', doctype)
      .where('name', '=', name)
      .execute();
  }
  await storeLinks(db, schema, change);
}

async function storeLinks(db: Db, schema: Schema, change: Change): Promise<void> {
  const linksOf = (doc: Document | undefined) =>
    new Map((doc ? linkedFrom(schema, doc) : []).map((to) => [keyOf(to), to]));
  const [before, after] = [linksOf(change.before), linksOf(change.after)];
  const rowFor = (to: Ref) => ({ to_doctype: to.doctype, to_name: to.name, ...refOf(change) });

  for (const [key, to] of before) {
    if (after.has(key)) continue;
    await db
      .deleteFrom('links')
      .where((where) => where.and(rowFor(to)))
      .execute();
  }
  const added = [...after].filter(([key]) => !before.has(key)).map(([, to]) => rowFor(to));
  await insertLinks(db, added);
}

export async function insertLinks(db: Db, rows: readonly Tables['links'][]): Promise<void> {
  for (let start = 0; start < rows.length; start += ROWS_PER_INSERT) {
    await db
      .insertInto('links')
      .values(rows.slice(start, start + ROWS_PER_INSERT))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}
