import type { Doctype } from './doctype.ts';
import { type DocumentLike, isEmpty, rowsOf } from './document.ts';
import type { Obstacle, RestrictionSet } from './restriction-set.ts';
import type { RestrictionSets } from './restriction-sets.ts';
import type { Schema } from './schema.ts';

export interface LinkCheck {
  readonly path: string;
  readonly table: string | undefined;
  readonly fieldname: string;
  readonly set: RestrictionSet;
}

/** A place in a document that a restriction stops. `path` is `name` for the document itself. */
export interface Breach {
  readonly path: string;
  readonly set: RestrictionSet;
  readonly obstacle: Obstacle;
}

/** Where one user's restrictions bear on one doctype. */
export class RestrictionChecks {
  readonly ownName: RestrictionSet | undefined;
  readonly links: readonly LinkCheck[];
  readonly #parentField: string | undefined;
  /** In the usual case one link is all that is restricted: its name, and the values that pass. */
  readonly #soleLink: string = '';
  readonly #passing: ReadonlySet<unknown> | undefined;

  constructor(schema: Schema, doctype: Doctype, sets: RestrictionSets) {
    this.#parentField = doctype.parentField;
    this.ownName = sets.on(doctype.name, doctype.name);
    this.links = schema.restrictedLinks(doctype).flatMap(({ path, field, table }) => {
      const set = field.target && sets.on(field.target, doctype.name);
      return set ? [{ path, table: table?.fieldname, fieldname: field.fieldname, set }] : [];
    });
    const [first, second] = this.links;
    if (first && first.table === undefined && !second && !this.ownName) {
      this.#soleLink = first.fieldname;
      this.#passing = first.set.passing;
    }
  }

  get isEmpty(): boolean {
    return !this.ownName && this.links.length === 0;
  }

  pass(doc: DocumentLike): boolean {
    if (this.#passing !== undefined) {
      const value = doc[this.#soleLink];
      if (this.#passing.has(value)) return true;
      // An empty link goes the long way, since it may have been withheld.
      if (!isEmpty(value)) return false;
    }
    const withheld = doc._withheld;
    if (withheld !== undefined) return withheld.pass && this.breaches(doc).length === 0;
    if (this.#obstacleToName(doc)) return false;
    for (const link of this.links) {
      if (obstacleToLink(link, doc)) return false;
    }
    return true;
  }

  /** The places that fail, among those that were not withheld from this copy. */
  breaches(doc: DocumentLike): Breach[] {
    const places = [
      { path: 'name', set: this.ownName, obstacle: this.#obstacleToName(doc) },
      ...this.links.map((link) => ({ ...link, obstacle: obstacleToLink(link, doc) })),
    ];
    return places.flatMap(({ path, set, obstacle }) =>
      set && obstacle && !doc._withheld?.links.includes(path) ? [{ path, set, obstacle }] : [],
    );
  }

  #obstacleToName(doc: DocumentLike): Obstacle | undefined {
    const parent = this.#parentField === undefined ? undefined : doc[this.#parentField];
    return this.ownName?.obstacleToNode(doc.name, parent);
  }
}

function obstacleToLink(link: LinkCheck, doc: DocumentLike): Obstacle | undefined {
  if (link.table === undefined) return link.set.obstacleTo(doc[link.fieldname]);
  for (const row of rowsOf(doc, link.table)) {
    const obstacle = link.set.obstacleTo(row[link.fieldname]);
    if (obstacle) return obstacle;
  }
  return undefined;
}
