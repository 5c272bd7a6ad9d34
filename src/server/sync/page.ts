import type { Document } from '../../engine/document.ts';

const PAGE_DOCUMENTS = 2_500;
const PAGE_CHARACTERS = 2_500_000;

/** The documents of one reply, bounded in number and size. */
export class Page {
  readonly documents: Document[] = [];
  #characters = 0;

  get isFull(): boolean {
    return this.documents.length >= PAGE_DOCUMENTS || this.#characters >= PAGE_CHARACTERS;
  }

  add(view: Document): void {
    this.documents.push(view);
    this.#characters += JSON.stringify(view).length;
  }
}
