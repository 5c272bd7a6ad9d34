import type { Change, State } from '../../commands/context.ts';
import { refOf } from '../../commands/links.ts';
import { type AuthPolicy, authPolicyOf } from '../../doctypes/auth-policy.ts';
import type { AccessCache } from '../../engine/access-cache.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { Document, Ref, Values } from '../../engine/document.ts';
import type { CompanyEngine, Replacement } from '../../engine/engine.ts';
import { DocumentStore } from '../storage/document-store.ts';
import { type Authored, SERVER_ORIGIN, SERVER_ORIGINS, authoredChanges } from '../storage/log.ts';
import type { Dialect } from '../storage/migrations/schema.ts';
import { type Key, Recall, RecalledRows } from '../storage/recall.ts';
import type { Db, Tables } from '../storage/tables.ts';
import { WriteBehind } from '../storage/write-behind.ts';
import { type AuditEvent, chainHash } from './audit.ts';
import { type Lookups, storedState } from './stored-state.ts';

export interface TransactionParts {
  readonly db: Db;
  readonly dialect: Dialect;
  readonly head: Tables['head'];
  readonly engine: CompanyEngine;
  readonly accessCache: AccessCache;
  readonly mark: string;
  readonly now: Date;
}

/** One write. Its effects, log entries and audit entries commit together or not at all. */
export class Transaction implements Lookups {
  readonly db: Db;
  readonly writer: WriteBehind;
  readonly documents: DocumentStore;
  readonly outcomes: RecalledRows<'outcomes'>;
  readonly engine: CompanyEngine;
  /** The moment whose rights apply. Only seeding moves it. */
  now: Date;
  /** Where the log and the audit trail end, as of this transaction's own writes. */
  readonly head: Tables['head'];
  /** Has the commit announced even if the log did not grow, as when mail was queued. */
  hasNews = false;

  readonly #parts: TransactionParts;
  readonly #formerNames: RecalledRows<'former_names'>;
  readonly #authored: Recall<Authored[]>;
  readonly #remembered = new Map<keyof Tables, Map<string, unknown>>();
  readonly #undo: Replacement[][] = [];

  constructor(parts: TransactionParts) {
    this.#parts = parts;
    const writer = (this.writer = new WriteBehind(parts));
    const db = (this.db = writer.db);
    this.documents = new DocumentStore(writer, parts.engine.schema);
    this.outcomes = new RecalledRows(writer, 'outcomes', ['enrolment', 'id']);
    this.#formerNames = new RecalledRows(writer, 'former_names', ['doctype', 'name']);
    this.#authored = new Recall(writer, 'changes', async (wanted) => {
      const found: [Key, Authored[]][] = [];
      for (const [doctype, names] of wanted) {
        for (const [name, changes] of await authoredChanges(db, doctype, names)) {
          found.push([[doctype, name], changes]);
        }
      }
      return found;
    });
    this.engine = parts.engine;
    this.now = parts.now;
    this.head = { ...parts.head };
  }

  accessOf(user: string | null): UserAccess {
    return this.#parts.accessCache.forUser(user, this.now);
  }

  get(ref: Ref): Promise<Document | undefined> {
    return this.documents.get(ref);
  }

  formerName(ref: Ref): Promise<Tables['former_names'] | undefined> {
    return this.#formerNames.get(keyFor(ref));
  }

  async authoredChanges(ref: Ref): Promise<readonly Authored[]> {
    return (await this.#authored.get(keyFor(ref))) ?? [];
  }

  /** What `read` gives of a table. It is read again only once a query has written to that table. */
  async remember<Value>(table: keyof Tables, key: string, read: () => Promise<Value>) {
    let known = this.#remembered.get(table);
    if (!known) {
      this.#remembered.set(table, (known = new Map()));
      this.writer.onWrite(table, () => this.#remembered.get(table)?.clear());
    }
    if (!known.has(key)) known.set(key, await read());
    return known.get(key) as Value;
  }

  /** Reads in a few queries what many commands are about to ask of their documents and links. */
  async readAhead(subjects: readonly Ref[], linked: readonly Ref[]): Promise<void> {
    const all = [...subjects, ...linked];
    await this.documents.load(all);
    await this.#formerNames.load(all.map(keyFor));
    await this.#authored.load(subjects.map(keyFor));
  }

  async authPolicy(): Promise<AuthPolicy> {
    return authPolicyOf(await this.get({ doctype: 'AuthSettings', name: 'AuthSettings' }));
  }

  /** The company as a command from this origin reads it. */
  stateFor(origin: string): State {
    return storedState(this.db, origin, this);
  }

  /** Stores one change and logs it. Its position in the log becomes the document's version. */
  async store(change: Change, origin: string): Promise<void> {
    const version = await this.#log(change, change.before, origin);
    const after = change.after && { ...change.after, version };
    await this.documents.store({ ...change, after });
    this.#undo.push(this.engine.apply([{ ...refOf(change), after }]));
  }

  /** Has a document sent again to its readers, though it keeps its version. Returns the position. */
  touch(doc: Document): Promise<number> {
    return this.#log(doc, doc, SERVER_ORIGIN);
  }

  /** Sets what the server alone keeps on a document, without making anyone its modifier. */
  async annotate(ref: Ref, values: Values, origin = SERVER_ORIGIN): Promise<void> {
    const before = await this.get(ref);
    if (!before) return;
    await this.store({ ...refOf(ref), before, after: { ...before, ...values } }, origin);
  }

  async audit(event: AuditEvent): Promise<void> {
    const seq = ++this.head.audit_seq;
    const at = this.now.toISOString();
    const entry = JSON.stringify({ seq, at, ...event });
    const hash = (this.head.audit_hash = chainHash(this.head.audit_hash, entry));
    const { action, user, doctype = null, name = null } = event;
    await this.writer.insert('audit', {
      seq,
      at,
      action,
      user_name: user,
      doctype,
      name,
      entry,
      hash,
    });
  }

  /** Takes back what the engine was told, when the transaction did not commit. */
  revertEngine(): void {
    for (const undo of this.#undo.splice(0).toReversed()) this.engine.apply(undo);
  }

  async #log(ref: Ref, was: Document | undefined, origin: string): Promise<number> {
    const position = ++this.head.position;
    const mark = (this.head.mark = this.#parts.mark);
    const change = { position, origin, former: null };
    if (!SERVER_ORIGINS.includes(origin)) this.#authored.peek(keyFor(ref))?.push(change);
    const before = was ? JSON.stringify(was) : null;
    await this.writer.insert('changes', { ...change, mark, ...refOf(ref), before });
    return position;
  }
}

function keyFor({ doctype, name }: Ref): Key {
  return [doctype, name];
}
