/** Up to here, picking out the first few costs less than sorting them all. */
const SHALLOW = 200;
/** A first bar is taken from one item in so many, so that no order of arrival is a slow one. */
const SAMPLED = 32;

type Group<Item> = readonly Item[];

/**
 * Items that are put in order only as far as they are read. They come in groups that never change,
 * so that replacing a few groups costs only those.
 */
export class Ranking<Item> {
  total = 0;

  readonly #compare: (a: Item, b: Item) => number;
  #groups: ReadonlySet<Group<Item>> = new Set();
  /** In order: every item up to the last one here. */
  #head: Item[] = [];

  /** No two items may compare as equal. */
  constructor(compare: (a: Item, b: Item) => number) {
    this.#compare = compare;
  }

  /** Takes these groups in place of the earlier ones. */
  update(groups: readonly Group<Item>[]): void {
    const [before, after] = [this.#groups, new Set(groups)];
    this.#groups = after;
    this.total = groups.reduce((total, group) => total + group.length, 0);
    const bar = this.#head.at(-1);
    if (bar === undefined) return;
    const gone = new Set([...before].filter((group) => !after.has(group)).flat());
    const come = groups.filter((group) => !before.has(group)).flat();
    if (gone.size + come.length === 0) return;
    const ahead = come.filter((item) => this.#compare(item, bar) <= 0).toSorted(this.#compare);
    this.#head = this.#merged(
      this.#head.filter((item) => !gone.has(item)),
      ahead,
    );
  }

  slice(offset = 0, limit = Infinity): Item[] {
    const end = Math.min(offset + limit, this.total);
    if (end > this.#head.length) {
      const groups = [...this.#groups];
      this.#head = end > SHALLOW ? groups.flat().toSorted(this.#compare) : this.#first(groups);
    }
    return this.#head.slice(offset, end);
  }

  #first(groups: readonly Group<Item>[]): Item[] {
    const sample = groups.flatMap((group) => group.filter((_, index) => index % SAMPLED === 0));
    let bar = sample.toSorted(this.#compare)[SHALLOW - 1];
    let kept: Item[] = [];
    for (const group of groups) {
      for (const item of group) {
        if (bar !== undefined && this.#compare(item, bar) > 0) continue;
        if (kept.push(item) < 2 * SHALLOW) continue;
        kept = kept.toSorted(this.#compare).slice(0, SHALLOW);
        bar = kept.at(-1);
      }
    }
    return kept.toSorted(this.#compare).slice(0, SHALLOW);
  }

  /** `few` find their places by bisection, since `many` may be the whole list. */
  #merged(many: readonly Item[], few: readonly Item[]): Item[] {
    const merged: Item[] = [];
    let from = 0;
    for (const item of few) {
      let [low, high] = [from, many.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (this.#compare(many[middle] as Item, item) < 0) low = middle + 1;
        else high = middle;
      }
      while (from < low) merged.push(many[from++] as Item);
      merged.push(item);
    }
    return merged.concat(many.slice(from));
  }
}
