import type { Doctype } from './doctype.ts';
import { type DocumentLike, rowsOf } from './document.ts';
import type { Profile } from './profile.ts';
import { type Obstacle, RestrictionSet, appliesTo } from './restriction-set.ts';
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

  constructor(schema: Schema, doctype: Doctype, profile: Profile) {
    const sets = new Map<string | undefined, RestrictionSet | undefined>();
    const setFor = (type: string | undefined): RestrictionSet | undefined => {
      if (type !== undefined && !sets.has(type)) sets.set(type, compileSet(type, doctype, profile));
      return sets.get(type);
    };
    this.#parentField = doctype.parentField;
    this.ownName = setFor(doctype.name);
    this.links = schema.restrictedLinks(doctype).flatMap(({ path, field, table }) => {
      const set = setFor(field.target);
      return set ? [{ path, table: table?.fieldname, fieldname: field.fieldname, set }] : [];
    });
  }

  get isEmpty(): boolean {
    return !this.ownName && this.links.length === 0;
  }

  pass(doc: DocumentLike): boolean {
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

function compileSet(type: string, doctype: Doctype, profile: Profile): RestrictionSet | undefined {
  const rows = profile.restrictions.get(type)?.filter((row) => appliesTo(doctype.name, row)) ?? [];
  if (rows.length === 0) return undefined;
  return new RestrictionSet(type, rows, { tree: profile.trees.get(type), strict: profile.strict });
}
