/** Up to here, picking out the first few costs less than sorting them all. */
const SHALLOW = 200;

/** Items that are put in order only as far as they are read, and wholly at most once. */
export class Ranking<Item> {
  readonly #items: readonly Item[];
  readonly #compare: (a: Item, b: Item) => number;
  #head: readonly Item[] = [];

  /** No two items may compare as equal. */
  constructor(items: readonly Item[], compare: (a: Item, b: Item) => number) {
    this.#items = items;
    this.#compare = compare;
  }

  get total(): number {
    return this.#items.length;
  }

  slice(offset = 0, limit = Infinity): Item[] {
    const end = Math.min(offset + limit, this.total);
    if (end > this.#head.length) {
      this.#head = end > SHALLOW ? this.#items.toSorted(this.#compare) : this.#first(SHALLOW);
    }
    return this.#head.slice(offset, end);
  }

  #first(count: number): Item[] {
    let kept: Item[] = [];
    let bar: Item | undefined;
    for (const item of this.#items) {
      if (bar !== undefined && this.#compare(item, bar) > 0) continue;
      if (kept.push(item) < 2 * count) continue;
      kept = kept.toSorted(this.#compare).slice(0, count);
      bar = kept.at(-1);
    }
    return kept.toSorted(this.#compare).slice(0, count);
  }
}
