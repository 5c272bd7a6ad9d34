import type { Command, Secrets } from '../../commands/command.ts';
import type { Change } from '../../commands/context.ts';
import { seriesName } from '../../commands/naming.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { Doctype } from '../../engine/doctype.ts';
import type { Schema } from '../../engine/schema.ts';
import { KeywardError, fail } from '../../errors/failure.ts';
import { type DeviceEventDetails, deviceEvent } from '../../protocol/device-events.ts';
import { type Entry, type Settlement, commandSchema } from '../../protocol/entry.ts';
import { problemIn } from '../../protocol/problem-in.ts';
import type { Problem } from '../../protocol/problem.ts';
import type { Services } from '../services.ts';
import type { Credentials } from '../vault/records.ts';
import { Replica } from '../vault/replica.ts';
import type { Vault } from '../vault/vault.ts';
import type { Counters, EntryKey, Journal, Prepared } from './journal.ts';
import { LocalCompany } from './local-company.ts';
import { openProblems } from './open-problems.ts';
import { Refusals } from './refusals.ts';

/** Awaited after a command has passed its checks, and before it is stored. */
export type OnSealed = (entry: EntryKey) => Promise<void>;

/** What a call works with, for as long as it holds the vault. */
export interface Desk {
  readonly company: LocalCompany;
  readonly replica: Replica;
  readonly schema: Schema;
  readonly access: UserAccess;
  readonly now: Date;
  /** Refuses with `unknown-doctype` for one that is absent or a child. */
  doctype(name: string): Doctype;
  /** The next name in a series. It is used up only by a command that is saved. */
  nextName(series: string): string;
  /** Checks a command and saves it into the outbox, or refuses. It may correct a problem. */
  run(
    command: Command,
    secrets?: Secrets,
    replaces?: string,
    onSealed?: OnSealed,
  ): Promise<Change[]>;
  /**
   * Enters in the audit trail what is no command, such as an export or a print. It resolves once the
   * event is on disk, offline too, and the server enters it exactly once. Await it before handing
   * anything over, so that nothing leaves unrecorded.
   */
  record(event: DeviceEventDetails): Promise<void>;
  /** The entries that the server has not had yet. */
  readonly unsent: readonly Entry[];
  /** The user's commands that were not applied, and that they have yet to settle. */
  readonly problems: readonly Problem[];
  /** Refuses with `problem-changed` unless it is one of those. */
  problem(id: string): Problem;
  settle(action: Settlement['action'], problems: readonly string[]): Promise<void>;
}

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

  /** For sync, which has no use for the outbox replayed after each of its steps. */
  useReplica<Value>(work: (replica: Replica) => Promise<Value> | Value): Promise<Value> {
    return this.#parts.vault.exclusively(async () => {
      this.#requireUnlocked();
      await this.#replica.refresh();
      return work(this.#replica);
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
        const entry = { at: now.toISOString(), action, entries: [...ids] };
        await this.#store(await journal.prepare(entry, {}, journal.counters));
      },
    };
  }

  async #run(
    company: LocalCompany,
    save: { command: Command; secrets: Secrets; counters: Counters; now: Date; replaces?: string },
    onSealed?: OnSealed,
  ): Promise<Change[]> {
    const { secrets, counters, now, replaces } = save;
    // The device decides on the command exactly as the server will read it.
    const parsed = commandSchema.safeParse(JSON.parse(JSON.stringify(save.command)));
    if (!parsed.success) fail('malformed-request', { problem: problemIn(parsed.error) });
    const command = parsed.data;
    const result = await company.decide(command, secrets, now);
    if (!result.ok) {
      const event = this.#refusals.eventFor(command, result.error, now);
      // A full disk must not hide from the user why they were refused.
      if (event) await this.#record(event, now).catch(() => undefined);
      throw new KeywardError(result.error);
    }

    const entry = {
      at: now.toISOString(),
      seen: this.#replica.manifest.cursor.position,
      dependsOn: company.dependenciesOf(result.value),
      command,
      replaces,
    };
    const prepared = await this.#parts.journal.prepare(entry, secrets, { ...counters });
    const { id, seq } = prepared.entry;
    await onSealed?.({ id, seq });
    await this.#store(prepared);
    company.show(replaces ?? id, result.value);
    return result.value;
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
