import type { Document } from '../../engine/document.ts';
import { fold } from '../../formats/fold.ts';
import { titleOf } from '../queries/titles.ts';
import type { Desk } from '../workspace/desk.ts';
import { wordsOf } from './file-columns.ts';

/** Finds the document that a cell means, among those that the user may select. */
export class LinkFinder {
  readonly #indexes = new Map<string, Map<string, Set<string>>>();
  readonly #isExact: boolean;

  constructor(isExact = false) {
    this.#isExact = isExact;
  }

  /** The one of that very name; else all whose name or title it is, whatever the case and accents. */
  async find(desk: Desk, doctype: string, text: string): Promise<string[]> {
    if (this.#isExact) return [text];
    const named = await desk.company.get({ doctype, name: text });
    if (named && desk.access.can('select', named)) return [text];
    if (!this.#indexes.has(doctype)) {
      this.#indexes.set(doctype, new Map());
      for (const doc of await desk.company.all(doctype)) await this.add(desk, doc);
    }
    return [...(this.#indexes.get(doctype)?.get(keyOf(text)) ?? [])];
  }

  /** Lets later records find a document that an earlier one made. */
  async add(desk: Desk, doc: Document): Promise<void> {
    const index = this.#indexes.get(doc.doctype);
    if (!index || !desk.access.can('select', doc)) return;
    // A shipped role is shown under a French name too.
    const names = doc.doctype === 'Role' ? wordsOf(desk.schema, doc.name) : [doc.name];
    for (const key of [...names, await titleOf(desk, doc)].map(keyOf)) {
      index.set(key, (index.get(key) ?? new Set<string>()).add(doc.name));
    }
  }
}

function keyOf(text: string): string {
  return fold(text).replaceAll('’', "'").replace(/\s+/g, ' ').trim();
}
