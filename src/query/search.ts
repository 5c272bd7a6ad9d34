import type { Reader } from '../commands/titles.ts';
import type { Doctype } from '../engine/doctype.ts';
import { type Document, type Ref, isEmpty } from '../engine/document.ts';
import { fold } from '../formats/fold.ts';
import { otherNamesOf } from '../words/role-names.ts';
import { type ShownColumn, shownColumn } from './shown-column.ts';

/** Tests a folded text for every word of a search. Undefined when there is nothing to search for. */
export function matcherFor(search = ''): ((text: string) => boolean) | undefined {
  const words = fold(search).split(/\s+/).filter(Boolean);
  if (words.length === 0) return undefined;
  return (text) => words.every((word) => text.includes(word));
}

/** Folding many texts as one is several times faster. */
export function foldAll(texts: readonly string[]): string[] {
  const folded = fold(texts.join('\0')).split('\0');
  return folded.length === texts.length ? folded : texts.map(fold);
}

/** A shipped role is found by the name that any language shows it under. */
export function aliasesOf({ doctype, name }: Ref): string[] {
  return doctype === 'Role' ? otherNamesOf(name) : [];
}

/** What a search sees of readable documents: name, title and search fields, folded. */
export class SearchTexts {
  readonly #columns: readonly ShownColumn[];

  constructor(reader: Reader, doctype: Doctype) {
    const { titleField = 'name', searchFields = [] } = doctype;
    const fields = new Set(['name', titleField, ...searchFields]);
    this.#columns = [...fields].map((field) => shownColumn(reader, doctype, field));
  }

  async of(docs: readonly Document[]): Promise<string[]> {
    for (const column of this.#columns) await column.learn(docs);
    return foldAll(docs.map((doc) => this.#textOf(doc)));
  }

  #textOf(doc: Document): string {
    let text = aliasesOf(doc).join('\n');
    for (const column of this.#columns) {
      const [value, shown] = [column.value(doc), column.shown(doc)];
      if (!isEmpty(value)) text += `\n${String(value)}`;
      if (shown !== value) text += `\n${String(shown)}`;
    }
    return text;
  }
}
