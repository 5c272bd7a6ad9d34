import type { Change } from '../../commands/context.ts';
import { refOf } from '../../commands/links.ts';
import type { Document, Ref } from '../../engine/document.ts';
import type { Schema } from '../../engine/schema.ts';
import { parseDocument } from './documents.ts';
import { storeLinks } from './link-index.ts';
import { RecalledRows } from './recall.ts';
import type { Tables } from './tables.ts';
import type { WriteBehind } from './write-behind.ts';

type Row = Tables['documents'];

/** The documents as one write reads and changes them. */
export class DocumentStore {
  readonly #writer: WriteBehind;
  readonly #schema: Schema;
  readonly #rows: RecalledRows<'documents'>;
  readonly #parsed = new WeakMap<Row, Document>();

  constructor(writer: WriteBehind, schema: Schema) {
    this.#writer = writer;
    this.#schema = schema;
    this.#rows = new RecalledRows(writer, 'documents', ['doctype', 'name']);
  }

  load(refs: readonly Ref[]): Promise<void> {
    return this.#rows.load(refs.map(({ doctype, name }) => [doctype, name]));
  }

  async get(ref: Ref): Promise<Document | undefined> {
    const row = await this.#rowOf(ref);
    if (row && !this.#parsed.has(row)) this.#parsed.set(row, parseDocument(row.data));
    return row && this.#parsed.get(row);
  }

  async store(change: Change): Promise<void> {
    const { after } = change;
    const ref = refOf(change);
    if (after) {
      const { version = 0, docstatus = 0 } = after;
      const activity = change.before ? await this.activityOf(ref) : null;
      const row = { ...ref, version, docstatus, data: JSON.stringify(after), activity };
      this.#parsed.set(row, after);
      await this.#rows.put(row);
    } else {
      await this.#writer.db
        .deleteFrom('documents')
        .where((where) => where.and(ref))
        .execute();
    }
    await storeLinks(this.#writer, this.#schema, change);
  }

  /** Its newest history and comments, as JSON. */
  async activityOf(ref: Ref): Promise<string | null> {
    return (await this.#rowOf(ref))?.activity ?? null;
  }

  async setActivity(ref: Ref, activity: string): Promise<void> {
    const row = await this.#rowOf(ref);
    if (row) await this.#rows.put({ ...row, activity });
  }

  #rowOf({ doctype, name }: Ref): Promise<Row | undefined> {
    return this.#rows.get([doctype, name]);
  }
}
