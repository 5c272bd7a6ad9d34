import type { Change, State } from '../../commands/context.ts';
import { keyOf, refOf } from '../../commands/links.ts';
import { type AuthPolicy, authPolicyOf } from '../../doctypes/auth-policy.ts';
import type { AccessCache } from '../../engine/access-cache.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { Document, Ref, Values } from '../../engine/document.ts';
import type { CompanyEngine, Replacement } from '../../engine/engine.ts';
import { getDocument, storeDocument } from '../storage/documents.ts';
import { SERVER_ORIGIN } from '../storage/log.ts';
import type { Db, Tables } from '../storage/tables.ts';
import { type AuditEvent, chainHash } from './audit.ts';
import { storedState } from './stored-state.ts';

export interface TransactionParts {
  readonly db: Db;
  readonly head: Tables['head'];
  readonly engine: CompanyEngine;
  readonly accessCache: AccessCache;
  readonly mark: string;
  readonly now: Date;
}

/** One write. Its effects, log entries and audit entries commit together or not at all. */
export class Transaction {
  readonly db: Db;
  readonly engine: CompanyEngine;
  /** The moment whose rights apply. Only seeding moves it. */
  now: Date;
  /** Where the log and the audit trail end, as of this transaction's own writes. */
  readonly head: Tables['head'];
  /** Has the commit announced even if the log did not grow, as when mail was queued. */
  hasNews = false;

  readonly #parts: TransactionParts;
  readonly #documents = new Map<string, Document | undefined>();
  readonly #undo: Replacement[][] = [];

  constructor(parts: TransactionParts) {
    this.#parts = parts;
    this.db = parts.db;
    this.engine = parts.engine;
    this.now = parts.now;
    this.head = { ...parts.head };
  }

  accessOf(user: string | null): UserAccess {
    return this.#parts.accessCache.forUser(user, this.now);
  }

  async get(ref: Ref): Promise<Document | undefined> {
    const key = keyOf(ref);
    if (!this.#documents.has(key)) this.#documents.set(key, await getDocument(this.db, ref));
    return this.#documents.get(key);
  }

  async authPolicy(): Promise<AuthPolicy> {
    return authPolicyOf(await this.get({ doctype: 'AuthSettings', name: 'AuthSettings' }));
  }

  /** The company as a command from this origin reads it. */
  stateFor(origin: string): State {
    return storedState(this.db, origin, (ref) => this.get(ref));
  }

  /** Stores one change and logs it. Its position in the log becomes the document's version. */
  async store(change: Change, origin: string): Promise<void> {
    const position = ++this.head.position;
    const mark = (this.head.mark = this.#parts.mark);
    const after = change.after && { ...change.after, version: position };
    const before = change.before ? JSON.stringify(change.before) : null;
    await storeDocument(this.db, this.engine.schema, { ...change, after });
    await this.db
      .insertInto('changes')
      .values({ position, mark, ...refOf(change), origin, before })
      .execute();
    this.#documents.set(keyOf(change), after);
    this.#undo.push(this.engine.apply([{ ...refOf(change), after }]));
  }

  /** Has a document sent again to its readers, though it keeps its version. Returns the position. */
  async touch(doc: Document): Promise<number> {
    const position = ++this.head.position;
    const mark = (this.head.mark = this.#parts.mark);
    await this.db
      .insertInto('changes')
      .values({ position, mark, ...refOf(doc), origin: SERVER_ORIGIN, before: JSON.stringify(doc) })
      .execute();
    return position;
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
    await this.db
      .insertInto('audit')
      .values({ seq, at, action, user_name: user, doctype, name, entry, hash })
      .execute();
  }

  /** Takes back what the engine was told, when the transaction did not commit. */
  revertEngine(): void {
    for (const undo of this.#undo.splice(0).toReversed()) this.engine.apply(undo);
  }
}
