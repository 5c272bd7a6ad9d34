import { sql } from 'kysely';
import type { Tables } from './tables.ts';
import type { WriteBehind } from './write-behind.ts';

/** A group, such as a doctype, and a name within it. */
export type Key = readonly [group: string, name: string];

const NAMES_PER_QUERY = 500;

/** What one transaction has read by key, until it writes to that table by a query. */
export class Recall<Value> {
  readonly #groups = new Map<string, Map<string, Value | undefined>>();
  readonly #read: (group: string, names: string[]) => Promise<Iterable<readonly [string, Value]>>;

  constructor(
    writer: WriteBehind,
    table: keyof Tables,
    read: (group: string, names: string[]) => Promise<Iterable<readonly [string, Value]>>,
  ) {
    this.#read = read;
    writer.onWrite(table, () => this.#groups.clear());
  }

  /** Reads many at once, ahead of their use. */
  async load(keys: readonly Key[]): Promise<void> {
    const missing = new Map<string, Set<string>>();
    for (const [group, name] of keys) {
      if (!this.#in(group).has(name))
        missing.set(group, (missing.get(group) ?? new Set()).add(name));
    }
    for (const [group, [...names]] of missing) {
      while (names.length > 0) {
        const asked = names.splice(0, NAMES_PER_QUERY);
        const found = new Map(await this.#read(group, asked));
        for (const name of asked) this.set([group, name], found.get(name));
      }
    }
  }

  async get(key: Key): Promise<Value | undefined> {
    if (!this.#in(key[0]).has(key[1])) await this.load([key]);
    return this.peek(key);
  }

  /** Undefined also for what has not been read. */
  peek([group, name]: Key): Value | undefined {
    return this.#in(group).get(name);
  }

  set([group, name]: Key, value: Value | undefined): void {
    this.#in(group).set(name, value);
  }

  #in(group: string): Map<string, Value | undefined> {
    let known = this.#groups.get(group);
    if (!known) this.#groups.set(group, (known = new Map()));
    return known;
  }
}

/** The rows of a table whose key is two columns. They are read once, and written behind. */
export class RecalledRows<Table extends keyof Tables> extends Recall<Tables[Table]> {
  readonly #writer: WriteBehind;
  readonly #table: Table;
  readonly #key: readonly [keyof Tables[Table] & string, keyof Tables[Table] & string];

  constructor(
    writer: WriteBehind,
    table: Table,
    key: readonly [keyof Tables[Table] & string, keyof Tables[Table] & string],
  ) {
    super(writer, table, async (group, names) => {
      const rows = (await writer.db
        .selectFrom(sql.table(table).as('each'))
        .selectAll()
        .where(sql.ref(key[0]), '=', group)
        .where(sql.ref(key[1]), 'in', names)
        .execute()) as Tables[Table][];
      return rows.map((row) => [String(row[key[1]]), row] as const);
    });
    this.#writer = writer;
    this.#table = table;
    this.#key = key;
  }

  put(row: Tables[Table]): Promise<void> {
    this.set([String(row[this.#key[0]]), String(row[this.#key[1]])], row);
    return this.#writer.insert(this.#table, row, this.#key);
  }
}
