import type { Command, Secrets } from '../../commands/command.ts';
import type { Change } from '../../commands/context.ts';
import { seriesName } from '../../commands/naming.ts';
import { type Failure, KeywardError, attempt, fail } from '../../errors/failure.ts';
import { type DeviceEventDetails, deviceEvent } from '../../protocol/device-events.ts';
import { commandSchema } from '../../protocol/entry.ts';
import { problemIn } from '../../protocol/problem-in.ts';
import type { Services } from '../services.ts';
import type { Credentials, SessionRecord } from '../vault/records.ts';
import { Replica } from '../vault/replica.ts';
import type { Vault } from '../vault/vault.ts';
import { Batch, type BatchDesk, type Decided } from './batch.ts';
import type { Desk, OnSealed } from './desk.ts';
import type { Counters, Draft, EntryKey, Journal, Prepared } from './journal.ts';
import { LocalCompany } from './local-company.ts';
import { openProblems } from './open-problems.ts';
import { Refusals, type Tried } from './refusals.ts';

export type Use = <Value>(work: (desk: BatchDesk) => Promise<Value>) => Promise<Value>;

export interface WorkspaceParts {
  readonly services: Services;
  readonly vault: Vault;
  readonly journal: Journal;
  readonly credentials: Credentials;
  /** Aborts when the device locks. */
  readonly signal: AbortSignal;
  onSaved(): void;
}

/** An open vault with its outbox. Each use first catches up with storage, which other tabs share. */
export class Workspace {
  readonly #parts: WorkspaceParts;
  readonly #replica: Replica;
  readonly #refusals = new Refusals();
  #company: LocalCompany | undefined;
  /** The replica's contents that the company was last built on. */
  #base: string | undefined;
  #revision = 0;

  constructor(parts: WorkspaceParts) {
    this.#parts = parts;
    this.#replica = new Replica(parts.vault);
  }

  /** Grows whenever what the user sees may have changed. */
  get revision(): number {
    return this.#revision;
  }

  use<Value>(work: (desk: Desk) => Promise<Value> | Value): Promise<Value> {
    return this.useReplica(async () => work(this.#deskOn(await this.#catchUp())));
  }

  /**
   * As `use`, but all that `desk.run` accepts goes into the outbox in one transaction when the work
   * ends. Each command sees the earlier ones. If this rejects, none is saved.
   */
  useBatch<Value>(work: (desk: BatchDesk) => Promise<Value>, onSealed?: OnSealed): Promise<Value> {
    return this.use(async (desk) => {
      const { journal } = this.#parts;
      const batch = new Batch(desk.company, journal.counters, (command, secrets) =>
        this.#decide(desk.company, command, { secrets, now: desk.now }),
      );
      const base = this.#base;
      // The company runs ahead of storage here, so after a failure the next use starts afresh.
      this.#base = undefined;
      const value = await work(batch.over(desk));
      if (batch.drafts.length > 0) {
        const prepared = await this.#prepare(batch.drafts, batch.counters);
        await onSealed?.(prepared.last);
        await this.#store(prepared);
      }
      this.#base = base;
      return value;
    });
  }

  /** Gives a `use` whose commands change only a copy of the company, which lasts between its calls. */
  rehearse(): Use {
    const { journal } = this.#parts;
    let copy: LocalCompany | undefined;
    let counters: Counters | undefined;
    return (work) =>
      this.use(async (desk) => {
        const company = copy ?? new LocalCompany(this.#replica, desk.company.author);
        if (!copy) {
          await company.rebase();
          for (const entry of journal.entries) await company.replay(entry);
          copy = company;
        }
        const batch = new Batch(company, counters ?? journal.counters, (command, secrets) =>
          this.#decide(company, command, { secrets, now: desk.now, isRehearsal: true }),
        );
        const value = await work(batch.over(desk));
        counters = batch.counters;
        return value;
      });
  }

  /** Whether an entry that was sealed also reached the outbox. */
  hasStored(entry: EntryKey): Promise<boolean> {
    return this.#parts.journal.has(entry);
  }

  /** For sync, which has no use for the outbox replayed after each of its steps. */
  useReplica<Value>(work: (replica: Replica) => Promise<Value> | Value): Promise<Value> {
    return this.#parts.vault.exclusively(async () => {
      this.#requireUnlocked();
      await this.#replica.refresh();
      return work(this.#replica);
    });
  }

  /** Takes effect here at once. The next pull tells the server, and so the user's other devices. */
  dismissNotices(ids: readonly number[]): Promise<void> {
    return this.useReplica(async (replica) => {
      const { dismissed: known = [] } = replica.manifest;
      const listed = replica.parts.notices.map(({ id }) => id);
      const dismissed = listed.filter((id) => known.includes(id) || ids.includes(id));
      if (dismissed.length === known.length) return;
      await replica.commit({ manifest: { dismissed } });
      this.#parts.onSaved();
    });
  }

  async #catchUp(): Promise<LocalCompany> {
    const { journal, credentials } = this.#parts;
    const { manifest, parts, contents } = this.#replica;
    const user = manifest.user ?? credentials.user;
    if (
      this.#company?.engine.schema.doctypes !== parts.schema ||
      this.#company.author.user !== user
    ) {
      const { seriesPart } = credentials.enrolment;
      this.#company = new LocalCompany(this.#replica, { user, seriesPart });
      this.#base = undefined;
    }
    const base = this.#base;
    // Should anything below fail, the next use starts afresh.
    this.#base = undefined;
    const { fresh, isAnew } = await journal.refresh(manifest.settled);
    const isSameBase = contents === base && !isAnew;
    if (!isSameBase) await this.#company.rebase();
    for (const entry of isSameBase ? fresh : journal.entries) await this.#company.replay(entry);
    if (!isSameBase || fresh.length > 0) this.#revision++;
    this.#base = contents;
    return this.#company;
  }

  #deskOn(company: LocalCompany): Desk {
    const { schema } = company.engine;
    const now = new Date(this.#parts.services.platform.now());
    const { journal } = this.#parts;
    const counters = { ...journal.counters };
    const problems = () =>
      openProblems([...journal.damaged, ...this.#replica.parts.problems], journal.entries);
    const problem = (id: string) =>
      problems().find((each) => each.id === id) ?? fail('problem-changed');
    return {
      company,
      replica: this.#replica,
      schema,
      now,
      get access() {
        return company.accessAt(now);
      },
      doctype(name) {
        const doctype = schema.get(name);
        return doctype && !doctype.isChild ? doctype : fail('unknown-doctype', { doctype: name });
      },
      nextName(series) {
        counters[series] = (counters[series] ?? 0) + 1;
        return seriesName(series, company.author.seriesPart, counters[series]);
      },
      run: (command, secrets = {}, replaces, onSealed) =>
        this.#run(company, { command, secrets, counters, now, replaces }, onSealed),
      record: (event) => this.#record(event, now),
      guard: async (tried, check) => {
        const result = await attempt(async () => check());
        if (!result.ok) await this.#refuse(tried, result.error, now);
      },
      get unsent() {
        return journal.entries.filter(({ seq }) => seq > journal.acknowledged);
      },
      get problems() {
        return problems();
      },
      problem,
      settle: async (action, ids) => {
        const open = new Set(problems().map(({ id }) => id));
        if (!ids.every((id) => open.has(id))) fail('problem-changed');
        const entry = { id: crypto.randomUUID(), at: now.toISOString(), action, entries: [...ids] };
        await this.#store(await this.#prepare([{ entry }], journal.counters));
      },
    };
  }

  async #run(
    company: LocalCompany,
    save: { command: Command; secrets: Secrets; counters: Counters; now: Date; replaces?: string },
    onSealed?: OnSealed,
  ): Promise<Change[]> {
    const { secrets, counters, now, replaces } = save;
    const { entry, changes } = await this.#decide(company, save.command, { secrets, now });
    const drafts = [{ entry: { ...entry, replaces }, secrets }];
    const prepared = await this.#prepare(drafts, { ...counters });
    await onSealed?.(prepared.last);
    await this.#store(prepared);
    company.show(replaces ?? entry.id, { ...entry, changes });
    return changes;
  }

  async #decide(
    company: LocalCompany,
    given: Command,
    { secrets, now, isRehearsal }: { secrets: Secrets; now: Date; isRehearsal?: boolean },
  ): Promise<Decided> {
    // The device decides on the command exactly as the server will read it.
    const parsed = commandSchema.safeParse(JSON.parse(JSON.stringify(given)));
    if (!parsed.success) fail('malformed-request', { problem: problemIn(parsed.error) });
    const command = parsed.data;
    const result = await company.decide(command, secrets, now);
    if (!result.ok) {
      if (isRehearsal) throw new KeywardError(result.error);
      return this.#refuse(command, result.error, now);
    }

    const entry = {
      id: crypto.randomUUID(),
      at: now.toISOString(),
      seen: this.#replica.manifest.cursor.position,
      dependsOn: company.dependenciesOf(command, result.value),
      command,
    };
    return { entry, changes: result.value };
  }

  async #refuse(tried: Tried, failure: Failure, now: Date): Promise<never> {
    const event = this.#refusals.eventFor(tried, failure, now);
    // A full disk must not hide from the user why they were refused.
    if (event) await this.#record(event, now).catch(() => undefined);
    throw new KeywardError(failure);
  }

  async #record(event: DeviceEventDetails, now: Date): Promise<void> {
    const { services, journal, credentials } = this.#parts;
    const parsed = deviceEvent.safeParse(event);
    if (!parsed.success) fail('malformed-request', { problem: problemIn(parsed.error) });
    const stamped = { ...parsed.data, id: crypto.randomUUID(), at: now.toISOString() };
    const sealed = await journal.prove(stamped, 'event');
    await services.events.add(credentials.enrolment.ticket, { sealed });
    this.#parts.onSaved();
  }

  async #prepare(drafts: readonly Draft[], counters: Counters): Promise<Prepared> {
    const { vault, journal } = this.#parts;
    const session = (await vault.get<SessionRecord>('session'))?.id;
    const signed = drafts.map((draft) => ({ ...draft, entry: { ...draft.entry, session } }));
    return journal.prepare(signed, counters);
  }

  async #store({ store }: Prepared): Promise<void> {
    this.#requireUnlocked();
    await store();
    this.#revision++;
    this.#parts.onSaved();
  }

  #requireUnlocked(): void {
    if (this.#parts.signal.aborted) fail('locked');
  }
}
