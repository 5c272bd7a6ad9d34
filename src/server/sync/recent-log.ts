import { keyOf } from '../../commands/links.ts';
import type { CompanyEngine } from '../../engine/engine.ts';
import type { Cursor } from '../../protocol/pull.ts';
import type { Snapshot } from '../company/company.ts';
import { type LogEntry, followLog, isInLog, readLog } from '../storage/log.ts';
import type { Db } from '../storage/tables.ts';

const KEPT = { entries: 300, characters: 4_000_000, newAtOnce: 100 };

/** A restore replaces the engine, and this with it. */
const latest = new WeakMap<CompanyEngine, RecentLog>();

/** The log as of one snapshot, with its end in memory: every connected device reads that part. */
export class RecentLog {
  /** The entries are all those after this, up to the head. */
  readonly #start: Cursor;
  readonly #entries: readonly LogEntry[];

  private constructor(start: Cursor, entries: readonly LogEntry[]) {
    this.#start = start;
    this.#entries = entries;
  }

  /** The snapshot must still hold the engine, so that heads come in their order. */
  static async of({ db, engine, head }: Snapshot): Promise<RecentLog> {
    const known = latest.get(engine);
    const doctypes = engine.schema.parents.map(({ name }) => name);
    const log = (known && (await known.#upTo(head, db, doctypes))) ?? new RecentLog(head, []);
    latest.set(engine, log);
    return log;
  }

  async has(db: Db, cursor: Cursor): Promise<boolean> {
    const known = [this.#start, ...this.#entries].find(
      ({ position }) => position === cursor.position,
    );
    return known?.mark === cursor.mark || isInLog(db, cursor);
  }

  after(db: Db, position: number, doctypes: readonly string[]) {
    if (position < this.#start.position) return followLog(db, position, doctypes);
    return this.#entries.filter(
      (each) => each.position > position && doctypes.includes(each.doctype),
    );
  }

  /** Undefined if so much has happened that it is better to start again. */
  async #upTo(head: Cursor, db: Db, doctypes: readonly string[]): Promise<RecentLog | undefined> {
    const after = (this.#entries.at(-1) ?? this.#start).position;
    if (head.position === after) return this;
    if (head.position < after || head.position > after + KEPT.newAtOnce) return undefined;
    const added = await readLog(db, { after, doctypes, limit: KEPT.newAtOnce });
    const changed = new Map(added.map((entry) => [keyOf(entry), entry]));
    // An entry carries its document as it is now.
    const entries = [...this.#entries, ...added].map((entry) => {
      const { current, activity, size } = changed.get(keyOf(entry)) ?? entry;
      return current === entry.current
        ? entry
        : { ...entry, current, activity, size: Math.max(size, entry.size) };
    });
    let start = this.#start;
    let size = entries.reduce((sum, entry) => sum + entry.size, 0);
    while (entries.length > KEPT.entries || size > KEPT.characters) {
      const { position, mark, size: freed } = entries.shift() as LogEntry;
      [start, size] = [{ position, mark }, size - freed];
    }
    return new RecentLog(start, entries);
  }
}
