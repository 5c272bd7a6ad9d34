import type { Document } from '../../engine/document.ts';
import { PAGE_DOCUMENTS, type Shelf } from '../vault/shelf.ts';

/** Some documents of one doctype. It never changes, so what is worked out from it can be kept. */
export type Run = readonly Document[];

export interface Pending {
  /** Undefined when it is deleted. */
  readonly doc: Document | undefined;
  /** The entries that last changed it, and that created it, if one did. */
  readonly changedBy: string;
  readonly createdBy: string | undefined;
}

/** One doctype's unconfirmed documents, and how they lie over its shelf. */
export class Stock {
  readonly #pending = new Map<string, Pending>();
  /** Each page without the documents that are pending. */
  readonly #trimmed = new WeakMap<Run, Run>();
  #ownRuns: readonly Run[] = [];
  #known: { readonly revision: number; readonly runs: readonly Run[] } | undefined;

  get pending(): ReadonlyMap<string, Pending> {
    return this.#pending;
  }

  set(name: string, pending: Pending): void {
    this.#pending.set(name, pending);
    this.#known = undefined;
  }

  /** Every document once. A change replaces the few runs that it touches, and keeps the rest. */
  runsOver(shelf: Shelf): readonly Run[] {
    if (this.#known?.revision !== shelf.revision) {
      const runs = [...this.#confirmed(shelf), ...this.#own()];
      this.#known = { revision: shelf.revision, runs };
    }
    return this.#known.runs;
  }

  #confirmed(shelf: Shelf): Run[] {
    const covered = new Map<Run | undefined, number>();
    for (const name of this.#pending.keys()) {
      const page = shelf.pageWith(name);
      covered.set(page, (covered.get(page) ?? 0) + 1);
    }
    return shelf.pages.map((page) => {
      let run = this.#trimmed.get(page) ?? page;
      // A name never stops being pending, so the length tells whether this is still right.
      if (run.length !== page.length - (covered.get(page) ?? 0)) {
        run = page.filter(({ name }) => !this.#pending.has(name));
        this.#trimmed.set(page, run);
      }
      return run;
    });
  }

  #own(): readonly Run[] {
    const docs = Array.from(this.#pending.values(), ({ doc }) => doc);
    this.#ownRuns = Array.from({ length: Math.ceil(docs.length / PAGE_DOCUMENTS) }, (_, index) => {
      const part = docs.slice(index * PAGE_DOCUMENTS, (index + 1) * PAGE_DOCUMENTS);
      const [run, known] = [part.filter((doc) => doc !== undefined), this.#ownRuns[index]];
      return known?.length === run.length && known.every((doc, at) => doc === run[at])
        ? known
        : run;
    });
    return this.#ownRuns;
  }
}
