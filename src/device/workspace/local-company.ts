import { ACTIVITY, type Activity } from '../../commands/activity/entries.ts';
import type { Command, Secrets } from '../../commands/command.ts';
import type { Change, State } from '../../commands/context.ts';
import { USERNAMES, keyOf, linkedFrom, refOf } from '../../commands/links.ts';
import { runCommand } from '../../commands/run-command.ts';
import { REQUEST } from '../../doctypes/built-in/access-request.ts';
import { AccessCache } from '../../engine/access-cache.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { Document, Ref } from '../../engine/document.ts';
import { CompanyEngine, type Replacement } from '../../engine/engine.ts';
import { READ, SELECT } from '../../engine/rights.ts';
import type { Result } from '../../errors/failure.ts';
import type { Entry } from '../../protocol/entry.ts';
import type { Replica } from '../vault/replica.ts';
import { Answers } from './answers.ts';
import { EngineFeed } from './engine-feed.ts';
import { Indexes } from './indexes.ts';
import { mayLinkTo } from './may-link-to.ts';
import { type Pending, type Run, Stock } from './stock.ts';
import { type UnsentStep, UnsentSteps } from './unsent-steps.ts';
import { Usernames } from './usernames.ts';

export interface Author {
  readonly user: string;
  readonly seriesPart: string;
}

/** What this user sees: the confirmed documents, with their outbox replayed on top. */
export class LocalCompany {
  readonly engine: CompanyEngine;
  readonly author: Author;
  readonly accessCache: AccessCache;
  /** Forgotten whenever a document changes. */
  readonly answers = new Answers();
  readonly indexes = new Indexes(this);

  readonly #replica: Replica;
  readonly #feed: EngineFeed;
  readonly #stocks = new Map<string, Stock>();
  readonly #steps = new UnsentSteps();
  readonly #undo: Replacement[][] = [];
  #usernames: Usernames | undefined;

  constructor(replica: Replica, author: Author) {
    this.#replica = replica;
    this.author = author;
    this.engine = new CompanyEngine({ doctypes: replica.parts.schema });
    this.accessCache = new AccessCache(this.engine);
    this.#feed = new EngineFeed(this.engine);
  }

  accessAt(now: Date): UserAccess {
    return this.accessCache.forUser(this.author.user, now);
  }

  /** Unfiltered: a period may have ended since it was sent. Show only `viewOf` it. */
  async get(ref: Ref): Promise<Document | undefined> {
    const pending = this.#pendingOf(ref);
    return pending ? pending.doc : (await this.#replica.shelf(ref.doctype)).get(ref.name);
  }

  /** Unfiltered, as with `get`. */
  async all(doctype: string): Promise<Document[]> {
    return (await this.runs(doctype)).flat();
  }

  /** `all` in runs. It is the same list for as long as nothing in it changes. */
  async runs(doctype: string): Promise<readonly Run[]> {
    return this.#stockOf(doctype).runsOver(await this.#replica.shelf(doctype));
  }

  /** Whether the device is full, and has left this doctype's older documents on the server. */
  isPartial(doctype: string): boolean {
    return this.#replica.manifest.shelves[doctype]?.isPartial ?? false;
  }

  isPending(ref: Ref): boolean {
    return this.#pendingOf(ref) !== undefined;
  }

  stepsAbout(ref: Ref): readonly UnsentStep[] {
    return this.#steps.about(ref);
  }

  /** The documents of these doctypes that the outbox makes, changes or deletes. */
  pendingIn(doctypes: readonly string[]): Ref[] {
    return doctypes.flatMap((doctype) =>
      Array.from(this.#stockOf(doctype).pending.keys(), (name) => ({ doctype, name })),
    );
  }

  /** The unconfirmed entry that last changed a document. */
  pendingEntry(ref: Ref): string | undefined {
    return this.#pendingOf(ref)?.changedBy;
  }

  /** Starts again from the confirmed documents. */
  async rebase(): Promise<void> {
    for (const undo of this.#undo.splice(0).toReversed()) this.engine.apply(undo);
    for (const [doctype, { pending }] of this.#stocks) {
      if (pending.size > 0) this.#stocks.delete(doctype);
    }
    this.#steps.clear();
    this.#usernames = undefined;
    this.answers.forget();
    await this.#feed.catchUp(this.#replica);
  }

  /** An entry that no longer applies is only left out of view: the server will say what became of it. */
  async replay(entry: Entry): Promise<void> {
    if ('action' in entry) return;
    const result = await this.decide(entry.command, {}, new Date(entry.at));
    if (result.ok) this.show(entry.replaces ?? entry.id, { ...entry, changes: result.value });
  }

  decide(command: Command, secrets: Secrets, now: Date): Promise<Result<Change[]>> {
    const access = this.accessAt(now);
    return runCommand(command, {
      state: this.stateFor(access),
      engine: this.engine,
      access,
      author: this.author.user,
      seriesPart: this.author.seriesPart,
      seen: this.#replica.manifest.cursor.position,
      secrets,
      now,
    });
  }

  show(entry: string, { command, at, changes }: UnsentStep): void {
    this.#steps.add({ command, at, changes });
    this.answers.forget();
    for (const change of changes) {
      const { doctype, name, before, after } = change;
      if (before === after) continue;
      const createdBy = before ? this.#pendingOf(change)?.createdBy : entry;
      this.#stockOf(doctype).set(name, { doc: after, changedBy: entry, createdBy });
      if (doctype === 'User' && after) this.#usernames?.add(after);
      // The engine may know more of a record, from the user's inputs, than they can read of it.
      const record = after && { ...this.engine.directory.get(change), ...after };
      this.#undo.push(this.engine.apply([{ doctype, name, after: record }]));
    }
  }

  /** The unconfirmed entries that changed the same documents, or created those that they link to. */
  dependenciesOf(command: Command, changes: readonly Change[]): string[] {
    const pendingOf = (ref: Ref) => this.#pendingOf(ref);
    const linked = changes.flatMap(({ before, after }) =>
      after && after !== before ? linkedFrom(this.engine.schema, after) : [],
    );
    const entries = [
      // A message must show the document as its sender saw it.
      command.type === 'email' ? pendingOf(command)?.changedBy : undefined,
      // A comment needs its document to exist, and no edit of it to go through.
      ...changes.map(
        (each) => pendingOf(each)?.[each.before === each.after ? 'createdBy' : 'changedBy'],
      ),
      ...linked.map((ref) => pendingOf(ref)?.createdBy),
    ];
    return [...new Set(entries)].filter((entry) => entry !== undefined);
  }

  stateFor(access: UserAccess): State {
    return {
      get: async (ref) => {
        const doc: Document | undefined = (await this.get(ref)) ?? this.#incoming(ref);
        // No command may copy it, or count it towards a document's size.
        return doc?.[ACTIVITY] ? { ...doc, [ACTIVITY]: undefined } : doc;
      },
      writerOfComment: async ({ doctype, name }, id) => {
        const held = (await this.#replica.shelf(doctype)).get(name)?.[ACTIVITY];
        return (held as Activity | undefined)?.comments?.items.find((each) => each.id === id)?.by;
      },
      isWhole: (doctype) => {
        const shelf = this.#replica.manifest.shelves[doctype];
        const on = access.on(doctype);
        const seesAll = ((on?.always ?? 0) & (on?.doctype.parentField ? READ : SELECT)) !== 0;
        return seesAll && !!shelf && !shelf.isPartial && shelf.reconcileAfter === undefined;
      },
      linksTo: (ref) => this.#linksTo(ref),
      othersChanges: async () => [],
      formerName: async () => undefined,
    };
  }

  #stockOf(doctype: string): Stock {
    const stock = this.#stocks.get(doctype) ?? new Stock();
    this.#stocks.set(doctype, stock);
    return stock;
  }

  #pendingOf({ doctype, name }: Ref): Pending | undefined {
    return this.#stocks.get(doctype)?.pending.get(name);
  }

  /** A request that this user could grant is on no shelf, since they have no right to read it. */
  #incoming(ref: Ref): Document | undefined {
    if (ref.doctype !== REQUEST || this.isPending(ref)) return undefined;
    return this.#replica.parts.incoming.find(({ request }) => request.name === ref.name)?.request;
  }

  async #linksTo(target: Ref): Promise<Ref[]> {
    const { schema } = this.engine;
    const docs =
      target.doctype === USERNAMES
        ? await this.#mayBeCalled(target.name)
        : await mayLinkTo(this, schema, target);
    return docs
      .filter((doc) => linkedFrom(schema, doc).some((to) => keyOf(to) === keyOf(target)))
      .map(refOf);
  }

  async #mayBeCalled(username: string): Promise<Document[]> {
    this.#usernames ??= new Usernames(await this.all('User'));
    const names = this.#usernames.candidatesFor(username);
    const users = await Promise.all(names.map((name) => this.get({ doctype: 'User', name })));
    return users.filter((user) => user !== undefined);
  }
}
