import { sql } from 'kysely';
import type { Tables } from './tables.ts';
import type { WriteBehind } from './write-behind.ts';

/** A group, such as a doctype, and a name within it. */
export type Key = readonly [group: string, name: string];

/** Given names by group, it finds what there is of them. */
type Read<Value> = (wanted: Map<string, string[]>) => Promise<(readonly [Key, Value])[]>;

const KEYS_PER_QUERY = 500;

/** What one transaction has read by key, until it writes to that table by a query. */
export class Recall<Value> {
  readonly #groups = new Map<string, Map<string, Value | undefined>>();
  readonly #read: Read<Value>;

  constructor(writer: WriteBehind, table: keyof Tables, read: Read<Value>) {
    this.#read = read;
    writer.onWrite(table, () => this.#groups.clear());
  }

  /** Reads many at once, ahead of their use. */
  async load(keys: readonly Key[]): Promise<void> {
    const missing = keys.filter(([group, name]) => !this.#in(group).has(name));
    while (missing.length > 0) {
      const asked = missing.splice(0, KEYS_PER_QUERY);
      const wanted = new Map<string, string[]>();
      for (const [group, name] of asked) {
        const names = wanted.get(group) ?? [];
        if (!names.includes(name)) names.push(name);
        wanted.set(group, names);
      }
      const found = await this.#read(wanted);
      const byKey = new Map(found.map(([key, value]) => [JSON.stringify(key), value]));
      for (const key of asked) this.set(key, byKey.get(JSON.stringify(key)));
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
    const [group, name] = key;
    super(writer, table, async (wanted) => {
      const rows = (await writer.db
        .selectFrom(sql.table(table).as('each'))
        .selectAll()
        .where((where) =>
          where.or(
            Array.from(wanted, ([value, names]) =>
              where(sql.ref(group), '=', value).and(sql.ref(name), 'in', names),
            ),
          ),
        )
        .execute()) as Tables[Table][];
      return rows.map((row) => [[String(row[group]), String(row[name])], row] as const);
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
