import type { Doctype } from '../../engine/doctype.ts';
import { fail, failure } from '../../errors/failure.ts';
import type { Session } from '../session/session.ts';
import type { BatchDesk } from '../workspace/batch.ts';
import type { EntryKey } from '../workspace/journal.ts';
import type { Desk } from '../workspace/desk.ts';
import type { Use } from '../workspace/workspace.ts';
import { importRecord } from './import-record.ts';
import { LinkFinder } from './link-finder.ts';
import { linkedFirst } from './linked-first.ts';
import type { ImportOptions, ImportOutcome, ImportProgress, ImportRecord } from './record.ts';
import { Twins } from './twins.ts';

/** A batch ends at whichever comes first, so that other calls and a lock never wait long. */
const BATCH = { records: 500, milliseconds: 200 };

export interface RunOptions extends ImportOptions {
  /** Decides every record as the import would, and saves none. */
  readonly isPreview: boolean;
  /** For the audit trail, such as `csv`. */
  readonly format: string;
  /** A link is a name as it stands, and never matched to a title. */
  readonly hasExactLinks?: boolean;
  /** The lines that an earlier run of the same file made documents of. */
  readonly createdBefore?: ReadonlySet<number>;
  /** Awaited before a batch is stored. The batch is saved if and only if this entry is. */
  onSealed?(entry: EntryKey, batch: readonly ImportOutcome[]): Promise<void>;
}

/**
 * Records in, commands out, a batch at each `step`. Stopping is not calling it again. It knows
 * nothing of files, and its records may be of several doctypes, each able to link to earlier ones.
 */
export class ImportRun<Given extends ImportRecord = ImportRecord> {
  /** In the order in which they ran. Unless it is a preview, what they report is in the outbox. */
  readonly outcomes: ImportOutcome<Given>[] = [];
  readonly options: RunOptions;

  readonly #session: Session;
  readonly #links: LinkFinder;
  /** By line, for each record that went through: the unconfirmed entry that it rests on, if any. */
  readonly #entries = new Map<number, string | undefined>();
  readonly #twins = new Map<string, Twins>();
  readonly #counts = { created: 0, updated: 0, unchanged: 0, twin: 0, refused: 0 };
  #records: readonly Given[];
  #rehearse: Use | undefined;
  #canStep = true;

  constructor(session: Session, records: readonly Given[], options: RunOptions) {
    this.#session = session;
    this.#records = records;
    this.options = options;
    this.#links = new LinkFinder(options.hasExactLinks);
    this.#rehearse = options.isPreview ? session.workspace.rehearse() : undefined;
  }

  get progress(): ImportProgress {
    return { done: this.outcomes.length, total: this.#records.length, counts: { ...this.#counts } };
  }

  /** One at a time. A step that rejects has saved nothing, and ends the run. */
  async step(): Promise<ImportProgress> {
    if (this.outcomes.length === this.#records.length) return this.progress;
    if (!this.#canStep) fail('import-closed');
    this.#canStep = false;
    const { workspace } = this.#session;
    const batch: ImportOutcome<Given>[] = [];
    const work = (desk: BatchDesk) => this.#fill(batch, desk);
    await (this.#rehearse?.(work) ??
      workspace.useBatch(work, async (entry) => this.options.onSealed?.(entry, batch)));
    this.outcomes.push(...batch);
    for (const { status } of batch) this.#counts[status]++;
    // The batch is saved by now, and each of its commands is audited in its own right.
    if (!this.#rehearse) await workspace.use((desk) => this.#audit(batch, desk)).catch(() => {});
    this.#canStep = this.outcomes.length < this.#records.length;
    // A preview's copy of the company is as large as the import that may follow.
    if (!this.#canStep) this.#rehearse = undefined;
    return this.progress;
  }

  async #fill(batch: ImportOutcome<Given>[], desk: BatchDesk): Promise<void> {
    const { platform } = this.#session.services;
    const from = this.outcomes.length;
    if (from === 0) this.#records = linkedFirst(desk.schema, this.#records);
    const end = platform.monotonic() + BATCH.milliseconds;
    for (const record of this.#records.slice(from, from + BATCH.records)) {
      batch.push({ ...(await this.#import(desk, record)), record });
      if (platform.monotonic() >= end) return;
    }
  }

  async #import(desk: BatchDesk, record: Given): Promise<Omit<ImportOutcome, 'record'>> {
    const { doctype, line, needs = [] } = record;
    const unmet = needs.find((each) => !this.#entries.has(each));
    if (unmet !== undefined) {
      return {
        status: 'refused',
        error: failure('dependency-not-applied', { command: `${unmet}` }),
      };
    }
    const entries = needs.flatMap((each) => this.#entries.get(each) ?? []);
    const outcome = await importRecord(entries.length > 0 ? desk.after(entries) : desk, record, {
      ...this.options,
      links: this.#links,
      twinsOf: (type) => this.#twinsOf(desk, type),
      wasCreated: this.options.createdBefore?.has(line) ?? false,
    });
    const { name = '', error } = outcome;
    if (!error) this.#entries.set(line, desk.company.pendingEntry({ doctype, name }));
    return outcome;
  }

  /** First asked before this run has made any document of the doctype. */
  async #twinsOf(desk: Desk, doctype: Doctype): Promise<Twins> {
    const twins = this.#twins.get(doctype.name) ?? (await Twins.of(desk, doctype, this.#records));
    this.#twins.set(doctype.name, twins);
    return twins;
  }

  async #audit(batch: readonly ImportOutcome[], desk: Desk): Promise<void> {
    const doctypes = batch.filter(isSaved).map(({ record }) => record.doctype);
    for (const doctype of new Set(doctypes)) {
      const count = doctypes.filter((each) => each === doctype).length;
      await desk.record({ action: 'import', doctype, count, format: this.options.format });
    }
  }
}

export function isSaved({ status }: ImportOutcome): boolean {
  return status === 'created' || status === 'updated';
}
