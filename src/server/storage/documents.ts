import type { Document, Ref } from '../../engine/document.ts';
import type { Db, Tables } from './tables.ts';

export const SCAN_ROWS = 250;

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
  const row = await storedRows(db, doctype).where('name', '=', name).executeTakeFirst();
  return row && parseStored(row);
}

/** A doctype's documents in name order, a few at a time, so that memory stays bounded. */
export async function* scanDocuments(db: Db, doctype: string): AsyncGenerator<Document> {
  for await (const stored of scanStored(db, doctype, '')) for (const { doc } of stored) yield doc;
}

export async function* scanStored(db: Db, doctype: string, after: string) {
  for (let from: string | undefined = after; from !== undefined;) {
    const rows: StoredRow[] = await storedRows(db, doctype)
      .where('name', '>', from)
      .orderBy('name')
      .limit(SCAN_ROWS)
      .execute();
    yield rows.map(parseStored);
    from = rows[SCAN_ROWS - 1]?.name;
  }
}

type StoredRow = Pick<Tables['documents'], 'name' | 'data' | 'activity'>;

export function storedRows(db: Db, doctype: string) {
  return db
    .selectFrom('documents')
    .select(['name', 'data', 'activity'])
    .where('doctype', '=', doctype);
}

export function parseStored({ data, activity }: StoredRow): Stored {
  return { doc: parseDocument(data), activity };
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
