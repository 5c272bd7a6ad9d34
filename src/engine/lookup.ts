export type Lookup<Value> = Record<string, Value | undefined>;

/**
 * An object to look names up in. A check does so twice, and V8 matches property keys by identity
 * where a Map compares their text. It has no prototype, so no name finds anything by accident.
 */
export function lookup<Value>(entries: Iterable<readonly [string, Value]> = []): Lookup<Value> {
  return Object.assign(Object.create(null), Object.fromEntries(entries));
}
