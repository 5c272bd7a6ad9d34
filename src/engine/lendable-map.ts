const NOTHING: ReadonlyMap<string, never> = new Map<string, never>();

/**
 * A map that lends snapshots for free: the first write after a loan copies it. Compiled access
 * borrows from the directory this way, so it costs nothing to build and never changes afterwards.
 */
export class LendableMap<Value> {
  #entries = new Map<string, Value>();
  #lent = false;

  get size(): number {
    return this.#entries.size;
  }

  lend(): ReadonlyMap<string, Value> {
    if (this.#entries.size === 0) return NOTHING;
    this.#lent = true;
    return this.#entries;
  }

  set(key: string, value: Value): void {
    this.#own().set(key, value);
  }

  delete(key: string): void {
    this.#own().delete(key);
  }

  #own(): Map<string, Value> {
    if (this.#lent) {
      this.#entries = new Map(this.#entries);
      this.#lent = false;
    }
    return this.#entries;
  }
}
