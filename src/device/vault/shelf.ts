import type { Document } from '../../engine/document.ts';

/** No stored page has more. So many invoices pack into 64 kB, above which Chromium writes a file for each. */
export const PAGE_DOCUMENTS = 120;

const pageAt = (place: number): number => Math.floor(place / PAGE_DOCUMENTS);

/** Pages to take off a shelf, and those that replace them. A page is never changed in place. */
export interface Repacking {
  readonly dropped: readonly number[];
  readonly added: ReadonlyMap<number, readonly Document[]>;
}

/** One doctype's documents in memory, and the pages that they are stored in. */
export class Shelf {
  /** Grows with each change. */
  revision = 0;
  readonly #pages = new Map<number, readonly Document[]>();
  /** By name: its page's id times `PAGE_DOCUMENTS`, plus its index there. One map is half the work of two. */
  readonly #places = new Map<string, number>();

  get pageIds(): number[] {
    return [...this.#pages.keys()];
  }

  get pages(): (readonly Document[])[] {
    return [...this.#pages.values()];
  }

  get names(): string[] {
    return [...this.#places.keys()];
  }

  get(name: string): Document | undefined {
    const place = this.#places.get(name);
    return place === undefined
      ? undefined
      : this.#pages.get(pageAt(place))?.[place % PAGE_DOCUMENTS];
  }

  pageWith(name: string): readonly Document[] | undefined {
    return this.#pages.get(pageAt(this.#places.get(name) ?? -1));
  }

  /** Works out the pages that some changes rewrite, and changes nothing yet. */
  repack(put: readonly Document[], remove: readonly string[], nextId: () => number): Repacking {
    const names = new Set([...put.map((doc) => doc.name), ...remove]);
    const dropped = new Set([...names].flatMap((name) => this.#places.get(name) ?? []).map(pageAt));
    if (put.length === 0 && dropped.size === 0) return { dropped: [], added: new Map() };
    // The emptiest page is packed again too, so that small writes do not leave many small pages.
    const [emptiest] = [...this.#pages].toSorted(([, a], [, b]) => a.length - b.length);
    if (emptiest && emptiest[1].length < PAGE_DOCUMENTS / 2) dropped.add(emptiest[0]);

    const kept = [...dropped].flatMap((id) => this.#pages.get(id) ?? []);
    const documents = [...kept.filter((doc) => !names.has(doc.name)), ...put];
    const added = new Map<number, Document[]>();
    for (let start = 0; start < documents.length; start += PAGE_DOCUMENTS) {
      added.set(nextId(), documents.slice(start, start + PAGE_DOCUMENTS));
    }
    return { dropped: [...dropped], added };
  }

  sizeAfter({ dropped, added }: Repacking): number {
    const gone = dropped.flatMap((id) => this.#pages.get(id) ?? []);
    return this.#places.size - gone.length + [...added.values()].flat().length;
  }

  adopt({ dropped, added }: Repacking): void {
    for (const id of dropped) {
      for (const { name } of this.#pages.get(id) ?? []) this.#places.delete(name);
      this.#pages.delete(id);
    }
    for (const [id, documents] of added) {
      this.#pages.set(id, documents);
      documents.forEach(({ name }, index) => this.#places.set(name, id * PAGE_DOCUMENTS + index));
    }
    if (dropped.length + added.size > 0) this.revision++;
  }
}
