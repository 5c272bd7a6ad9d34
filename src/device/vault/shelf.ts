import type { Document } from '../../engine/document.ts';

export const PAGE_DOCUMENTS = 250;

/** Pages to take off a shelf, and those that replace them. A page is never changed in place. */
export interface Repacking {
  readonly dropped: readonly number[];
  readonly added: ReadonlyMap<number, readonly Document[]>;
}

/** One doctype's documents in memory, and the pages that they are stored in. */
export class Shelf {
  readonly documents = new Map<string, Document>();
  /** Grows with each change. */
  revision = 0;
  readonly #pages = new Map<number, readonly Document[]>();
  readonly #pageOf = new Map<string, number>();

  get pageIds(): number[] {
    return [...this.#pages.keys()];
  }

  get pages(): (readonly Document[])[] {
    return [...this.#pages.values()];
  }

  pageWith(name: string): readonly Document[] | undefined {
    return this.#pages.get(this.#pageOf.get(name) ?? -1);
  }

  /** Works out the pages that some changes rewrite, and changes nothing yet. */
  repack(put: readonly Document[], remove: readonly string[], nextId: () => number): Repacking {
    const names = new Set([...put.map((doc) => doc.name), ...remove]);
    const dropped = new Set([...names].flatMap((name) => this.#pageOf.get(name) ?? []));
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
    return this.documents.size - gone.length + [...added.values()].flat().length;
  }

  adopt({ dropped, added }: Repacking): void {
    for (const id of dropped) {
      for (const { name } of this.#pages.get(id) ?? []) {
        this.documents.delete(name);
        this.#pageOf.delete(name);
      }
      this.#pages.delete(id);
    }
    for (const [id, documents] of added) {
      this.#pages.set(id, documents);
      for (const doc of documents) {
        this.documents.set(doc.name, doc);
        this.#pageOf.set(doc.name, id);
      }
    }
    if (dropped.length + added.size > 0) this.revision++;
  }
}
