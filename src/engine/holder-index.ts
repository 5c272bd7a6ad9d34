import { LendableMap } from './lendable-map.ts';

interface Held {
  readonly name: string;
  readonly user: string | undefined;
  readonly team: string | undefined;
  readonly everyone?: boolean;
}

/** One holder's records in one group, by name. */
export type Bucket<Record> = ReadonlyMap<string, Record>;

const EVERYONE = '*';
const userKey = (user: string): string => `u${user}`;
const teamKey = (team: string): string => `t${team}`;

/** Shares or restrictions, found by who holds them, so that one user's cost nothing to the rest. */
export class HolderIndex<Record extends Held> {
  readonly #groupOf: (record: Record) => string;
  readonly #holders = new Map<string, Map<string, LendableMap<Record>>>();

  constructor(groupOf: (record: Record) => string) {
    this.#groupOf = groupOf;
  }

  add(record: Record): void {
    const group = this.#groupOf(record);
    for (const holder of holdersOf(record)) {
      const groups = this.#holders.get(holder) ?? new Map<string, LendableMap<Record>>();
      const bucket = groups.get(group) ?? new LendableMap<Record>();
      bucket.set(record.name, record);
      this.#holders.set(holder, groups.set(group, bucket));
    }
  }

  remove(record: Record): void {
    const group = this.#groupOf(record);
    for (const holder of holdersOf(record)) {
      const groups = this.#holders.get(holder);
      groups?.get(group)?.delete(record.name);
      if (groups?.get(group)?.size === 0) groups.delete(group);
      if (groups?.size === 0) this.#holders.delete(holder);
    }
  }

  /** Snapshots of what reaches this user, by group. */
  lend(user: string, teams: Iterable<string>): ReadonlyMap<string, readonly Bucket<Record>[]> {
    const lent = new Map<string, Bucket<Record>[]>();
    for (const holder of [userKey(user), ...Array.from(teams, teamKey), EVERYONE]) {
      for (const [group, bucket] of this.#holders.get(holder) ?? []) {
        const buckets = lent.get(group);
        if (buckets) buckets.push(bucket.lend());
        else lent.set(group, [bucket.lend()]);
      }
    }
    return lent;
  }
}

/** The records in some buckets, each once. */
export function recordsIn<Record>(buckets: readonly Bucket<Record>[] = []): Record[] {
  const records = new Set<Record>();
  for (const bucket of buckets) for (const record of bucket.values()) records.add(record);
  return [...records];
}

function holdersOf({ user, team, everyone }: Held): string[] {
  const holders = everyone ? [EVERYONE] : [];
  if (user !== undefined) holders.push(userKey(user));
  if (team !== undefined) holders.push(teamKey(team));
  return holders;
}
