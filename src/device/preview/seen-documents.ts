import type { UserAccess } from '../../engine/access.ts';
import type { Doctype } from '../../engine/doctype.ts';
import type { DoctypeAccess } from '../../engine/doctype-access.ts';
import type { Document } from '../../engine/document.ts';
import { RIGHTS } from '../../engine/rights.ts';
import type { FieldPath } from '../../engine/schema.ts';
import type { DocumentsShift } from '../api/preview.ts';
import type { Pair } from './rule-shifts.ts';
import { circumstancesOf } from './terms.ts';

/** Create is asked of a document that does not exist yet. */
const ON_STORED = RIGHTS.filter((right) => right !== 'create');

/** Situations below this have no share in them. */
const UNSHARED = 16;

export interface Comparison {
  /** Each shift, with the positions in `documents` that it happens on. */
  readonly found: readonly { readonly shift: DocumentsShift; readonly at: readonly number[] }[];
  /** Some documents were left out, because what decides them is hidden from the editor. */
  readonly isPartial: boolean;
}

/** The documents of one doctype that the editor may read. No other is ever counted or named. */
export class SeenDocuments {
  readonly documents: Document[] = [];
  /** For each, the field levels that the editor reads. */
  readonly #levels: number[] = [];
  readonly #paths: readonly FieldPath[];
  readonly #isWholeTree: (doctype: string) => boolean;

  constructor(
    editor: UserAccess,
    doctype: Doctype,
    held: readonly Document[],
    holdsAll: (doctype: string) => boolean,
  ) {
    this.#paths = editor.schema.paths(doctype);
    this.#isWholeTree = (type) => !editor.schema.get(type)?.parentField || holdsAll(type);
    const on = editor.on(doctype.name);
    for (const doc of held) {
      const levels = on?.levels('read', doc, false);
      if (!levels) continue;
      // The verdict on withheld links is the editor's own.
      this.documents.push(doc._withheld ? { ...doc, _withheld: undefined } : doc);
      this.#levels.push(levels);
    }
  }

  /** The engine is asked once for each pair of situations, of which a user has few. */
  compare(user: Pair<UserAccess>, { before, after }: Pair<DoctypeAccess>): Comparison {
    const needed = this.#levelsDeciding(before) | this.#levelsDeciding(after);
    const found = new Map<string, { shift: DocumentsShift; at: number[] }>();
    const listsFor = (doc: Document): number[][] =>
      this.#shiftsOn(doc, user).map((shift) => {
        const key = JSON.stringify(shift);
        const entry = found.get(key) ?? { shift, at: [] };
        found.set(key, entry);
        return entry.at;
      });
    const usual: number[][][] = [];
    const shared = new Map<string, number[][]>();
    const sharedLists = (key: string, doc: Document): number[][] => {
      const lists = shared.get(key) ?? listsFor(doc);
      shared.set(key, lists);
      return lists;
    };

    const isAlike = circumstancesOf(before, user.before) === circumstancesOf(after, user.after);
    let isPartial = false;
    const { documents } = this;
    for (let index = 0; index < documents.length; index++) {
      const doc = documents[index] as Document;
      if (((this.#levels[index] ?? 0) & needed) !== needed) {
        isPartial = true;
        continue;
      }
      const was = before.situationOf(doc);
      const is = isAlike ? was : after.situationOf(doc);
      const lists =
        (was | is) < UNSHARED
          ? (usual[was * UNSHARED + is] ??= listsFor(doc))
          : sharedLists(`${was} ${is}`, doc);
      for (const list of lists) list.push(index);
    }
    return { found: [...found.values()], isPartial };
  }

  /** What the editor must read of a document to apply these restrictions; -1 if nothing would do. */
  #levelsDeciding({ restrictions: { ownName, links }, doctype }: DoctypeAccess): number {
    const sets = [ownName, ...links.map(({ set }) => set)];
    if (sets.some((set) => set && !this.#isWholeTree(set.type))) return -1;
    const deciding = [...links.map(({ path }) => path), ownName && doctype.parentField];
    return this.#paths
      .filter(({ path }) => deciding.includes(path))
      .reduce((needed, { levels }) => needed | levels, 0);
  }

  #shiftsOn(doc: Document, { before, after }: Pair<UserAccess>): DocumentsShift[] {
    const guarded = this.#paths.filter(({ levels }) => levels > 1).map(({ path }) => path);
    const sides = [
      ['gain', after, before],
      ['loss', before, after],
    ] as const;
    return sides.flatMap(([direction, more, less]) => {
      const rights = ON_STORED.filter((right) => more.can(right, doc) && !less.can(right, doc));
      const fields = (right: 'read' | 'write'): string[] => {
        if (guarded.length === 0) return [];
        const [open, other] = [more.fields(right, doc), less.fields(right, doc)];
        return guarded.filter((path) => open.includes(path) && !other.includes(path));
      };
      const [reads, writes] = [fields('read'), fields('write')];
      if (rights.length + reads.length + writes.length === 0) return [];
      return { kind: 'documents', direction, doctype: doc.doctype, rights, reads, writes } as const;
    });
  }
}
