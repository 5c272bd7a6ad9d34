import { randomBytes } from 'node:crypto';
import type { Logger } from 'pino';
import { AccessCache } from '../../engine/access-cache.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { Doctype } from '../../engine/doctype.ts';
import { CompanyEngine } from '../../engine/engine.ts';
import { fail } from '../../errors/failure.ts';
import { type Digest, createDigest } from '../../protocol/digest.ts';
import type { Cursor } from '../../protocol/pull.ts';
import { type Database, asWriter, coded, inSnapshot } from '../storage/database.ts';
import { scanDocuments } from '../storage/documents.ts';
import { followLog, isInLog } from '../storage/log.ts';
import type { Db } from '../storage/tables.ts';
import { ServerKeys } from './keys.ts';
import { Transaction } from './transaction.ts';
import { Turnstile } from './turnstile.ts';

export interface CompanyOptions {
  readonly database: Database;
  readonly doctypes: readonly Doctype[];
  readonly clock: () => Date;
  readonly logger: Logger;
}

/** The company at one instant: the database and the engine agree on which. */
export interface Snapshot {
  readonly db: Db;
  readonly head: Cursor;
  readonly now: Date;
  readonly engine: CompanyEngine;
  accessOf(user: string | null): UserAccess;
  /** Lets other requests move the engine on. Access taken before this stays as it was. */
  releaseEngine(): void;
}

interface Loaded {
  readonly engine: CompanyEngine;
  readonly accessCache: AccessCache;
  /** How much of the log the engine has seen. */
  cursor: Cursor;
}

/**
 * The one way to the stored company. It keeps this process's engine in step with the database,
 * whichever process wrote last, so that no decision is made on rights that have since changed.
 */
export class Company {
  readonly keys: ServerKeys;
  readonly digest: Digest;
  readonly doctypes: readonly Doctype[];
  readonly schemaDigest: string;
  readonly logger: Logger;
  /** Where people open the app. Unless configured, it is known once the server has its port. */
  origin = '';

  readonly #options: CompanyOptions;
  readonly #turnstile = new Turnstile();
  readonly #longReads = new Turnstile();
  #loaded: Loaded | undefined;

  private constructor(options: CompanyOptions, keys: ServerKeys, digest: Digest) {
    this.#options = options;
    this.keys = keys;
    this.digest = digest;
    this.doctypes = options.doctypes;
    this.schemaDigest = digest(options.doctypes);
    this.logger = options.logger;
  }

  static async open(options: CompanyOptions): Promise<Company> {
    const keys = await asWriter(options.database, (db) => ServerKeys.load(db));
    return new Company(options, keys, await createDigest());
  }

  get now(): Date {
    return this.#options.clock();
  }

  /** For one statement that needs no engine, and so no transaction. */
  query<Value>(statement: (db: Db) => Promise<Value>): Promise<Value> {
    const { database } = this.#options;
    return coded(database, statement(database.db));
  }

  /** For work that may take seconds. Such reads take turns, and hold up nothing else. */
  async readAtLength<Value>(work: (snapshot: Snapshot) => Promise<Value>): Promise<Value> {
    const { database } = this.#options;
    const leave = await this.#longReads.enter();
    return this.read(work, { ...database, db: database.spare }).finally(leave);
  }

  async read<Value>(
    work: (snapshot: Snapshot) => Promise<Value>,
    database = this.#options.database,
  ): Promise<Value> {
    const releaseEngine = await this.#turnstile.enter();
    try {
      return await inSnapshot(database, async (db) => {
        const head = await db
          .selectFrom('head')
          .select(['position', 'mark'])
          .executeTakeFirstOrThrow();
        const { engine, accessCache } = await this.#catchUp(db, head);
        const { now } = this;
        const accessOf = (user: string | null) => accessCache.forUser(user, now);
        return work({ db, head, now, engine, accessOf, releaseEngine });
      });
    } finally {
      releaseEngine();
    }
  }

  /**
   * Resolves once the work is durably committed. If it throws, nothing was changed, unless the
   * database was lost during the commit itself: the engine then learns which from the log.
   */
  async write<Value>(work: (transaction: Transaction) => Promise<Value>): Promise<Value> {
    const { database } = this.#options;
    const leave = await this.#turnstile.enter();
    let transaction: Transaction | undefined;
    try {
      const value = await asWriter(database, async (db, head) => {
        const { engine, accessCache } = await this.#catchUp(db, head);
        const mark = randomBytes(9).toString('base64url');
        const parts = { db, dialect: database.dialect, head, engine, accessCache, mark };
        transaction = new Transaction({ ...parts, now: this.now });
        const result = await work(transaction);
        await transaction.writer.flush();
        await db.updateTable('head').set(transaction.head).execute();
        const hasNews = transaction.hasNews || transaction.head.position !== head.position;
        if (hasNews) await database.announce(db);
        return result;
      });
      if (transaction && this.#loaded) this.#loaded.cursor = transaction.head;
      return value;
    } catch (error) {
      transaction?.revertEngine();
      throw error;
    } finally {
      leave();
    }
  }

  async #catchUp(db: Db, head: Cursor): Promise<Loaded> {
    const loaded = this.#loaded;
    if (loaded?.cursor.position === head.position && loaded.cursor.mark === head.mark) {
      return loaded;
    }
    // A restore has replaced the log, if where the engine stands is no longer in it.
    if (!loaded || !(await isInLog(db, loaded.cursor))) {
      return (this.#loaded = await this.#load(db, head));
    }
    const { engine, cursor } = loaded;
    for await (const entry of followLog(db, cursor.position, engine.directory.doctypes)) {
      if (entry.current) engine.put(entry.current);
      else engine.remove(entry);
    }
    loaded.cursor = head;
    return loaded;
  }

  async #load(db: Db, cursor: Cursor): Promise<Loaded> {
    // Requests under way have used the keys already, so another company's cannot be swapped in.
    if (!(await this.keys.areStoredIn(db))) fail('company-replaced');
    const engine = new CompanyEngine({ doctypes: this.doctypes });
    for (const doctype of engine.directory.doctypes) {
      for await (const doc of scanDocuments(db, doctype)) engine.put(doc);
    }
    return { engine, accessCache: new AccessCache(engine), cursor };
  }
}
