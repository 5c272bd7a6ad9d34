import { randomBytes } from 'node:crypto';
import type { Logger } from 'pino';
import { AccessCache } from '../../engine/access-cache.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { Doctype } from '../../engine/doctype.ts';
import { CompanyEngine } from '../../engine/engine.ts';
import { type Digest, createDigest } from '../../protocol/digest.ts';
import type { Cursor } from '../../protocol/pull.ts';
import type { Database } from '../storage/database.ts';
import { scanDocuments } from '../storage/documents.ts';
import { followLog } from '../storage/log.ts';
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
  readonly #engine: CompanyEngine;
  readonly #accessCache: AccessCache;
  readonly #turnstile = new Turnstile();
  /** How much of the log the engine has seen; undefined until it has loaded. */
  #position: number | undefined;

  private constructor(options: CompanyOptions, keys: ServerKeys, digest: Digest) {
    this.#options = options;
    this.keys = keys;
    this.digest = digest;
    this.doctypes = options.doctypes;
    this.schemaDigest = digest(options.doctypes);
    this.logger = options.logger;
    this.#engine = new CompanyEngine({ doctypes: options.doctypes });
    this.#accessCache = new AccessCache(this.#engine);
  }

  static async open(options: CompanyOptions): Promise<Company> {
    return new Company(options, await ServerKeys.load(options.database.db), await createDigest());
  }

  get now(): Date {
    return this.#options.clock();
  }

  async read<Value>(work: (snapshot: Snapshot) => Promise<Value>): Promise<Value> {
    const releaseEngine = await this.#turnstile.enter();
    try {
      const transaction = this.#options.database.db.transaction();
      return await transaction.setIsolationLevel('repeatable read').execute(async (db) => {
        const head = await db
          .selectFrom('head')
          .select(['position', 'mark'])
          .executeTakeFirstOrThrow();
        await this.#catchUp(db, head.position);
        const { now } = this;
        const accessOf = (user: string | null) => this.#accessCache.forUser(user, now);
        return work({ db, head, now, engine: this.#engine, accessOf, releaseEngine });
      });
    } finally {
      releaseEngine();
    }
  }

  /** Resolves once the work is durably committed. If it throws, nothing was changed. */
  async write<Value>(work: (transaction: Transaction) => Promise<Value>): Promise<Value> {
    const { database } = this.#options;
    const leave = await this.#turnstile.enter();
    let transaction: Transaction | undefined;
    try {
      const value = await database.db.transaction().execute(async (db) => {
        transaction = await this.#begin(db);
        const result = await work(transaction);
        await db.updateTable('head').set(transaction.head).execute();
        return result;
      });
      if (transaction && (transaction.hasNews || transaction.head.position !== this.#position)) {
        this.#position = transaction.head.position;
        database.announce().catch((error: unknown) => this.logger.warn(error));
      }
      return value;
    } catch (error) {
      transaction?.revertEngine();
      throw error;
    } finally {
      leave();
    }
  }

  async #begin(db: Db): Promise<Transaction> {
    // Writing the head row takes the write lock, on either database, before anything is read.
    const head = await db
      .updateTable('head')
      .set((row) => ({ position: row.ref('position') }))
      .returningAll()
      .executeTakeFirstOrThrow();
    await this.#catchUp(db, head.position);
    return new Transaction({
      db,
      head,
      engine: this.#engine,
      accessCache: this.#accessCache,
      mark: randomBytes(9).toString('base64url'),
      now: this.now,
    });
  }

  async #catchUp(db: Db, position: number): Promise<void> {
    const engine = this.#engine;
    if (this.#position === undefined) {
      for (const doctype of engine.directory.doctypes) {
        for await (const doc of scanDocuments(db, doctype)) engine.put(doc);
      }
    } else if (this.#position !== position) {
      for await (const entry of followLog(db, this.#position, engine.directory.doctypes)) {
        if (entry.current) engine.put(entry.current);
        else engine.remove(entry);
      }
    }
    this.#position = position;
  }
}
