import type { Doctype, Field } from './doctype.ts';

/** A declared field as seen from its parent doctype. */
export interface FieldPath {
  /** `rate`, or `items.rate` for a child field. */
  readonly path: string;
  readonly field: Field;
  /** The Table field that holds it, for a child field. */
  readonly table: Field | undefined;
  /** One bit for each level needed: its own, and its Table field's. */
  readonly levels: number;
}

/** The doctypes of a company, indexed. */
export class Schema {
  readonly doctypes: readonly Doctype[];
  readonly #byName: ReadonlyMap<string, Doctype>;
  readonly #paths = new Map<Doctype, readonly FieldPath[]>();

  constructor(doctypes: readonly Doctype[]) {
    this.doctypes = doctypes;
    this.#byName = new Map(doctypes.map((doctype) => [doctype.name, doctype]));
  }

  get(name: string | undefined): Doctype | undefined {
    return name === undefined ? undefined : this.#byName.get(name);
  }

  /** The doctypes that have documents of their own: all but the children. */
  get parents(): readonly Doctype[] {
    return this.doctypes.filter((doctype) => !doctype.isChild);
  }

  /** What Links name that is no doctype here. Its values are plain names, which restrictions can use. */
  get absentTargets(): string[] {
    const links = this.doctypes
      .flatMap(({ fields }) => fields)
      .filter(({ fieldtype }) => fieldtype === 'Link');
    return [...new Set(links.flatMap(({ target }) => (target && !this.get(target) ? target : [])))];
  }

  childFields(table: Field): readonly Field[] {
    return table.fieldtype === 'Table' ? (this.get(table.target)?.fields ?? []) : [];
  }

  paths(doctype: Doctype): readonly FieldPath[] {
    let paths = this.#paths.get(doctype);
    if (!paths) {
      paths = doctype.fields.flatMap((field) => [
        { path: field.fieldname, field, table: undefined, levels: levelBit(field) },
        ...this.childFields(field).map((child) => ({
          path: `${field.fieldname}.${child.fieldname}`,
          field: child,
          table: field,
          levels: levelBit(field) | levelBit(child),
        })),
      ]);
      this.#paths.set(doctype, paths);
    }
    return paths;
  }

  /** The links that restrictions apply to. */
  restrictedLinks(doctype: Doctype): readonly FieldPath[] {
    return this.paths(doctype).filter(
      ({ field, path }) =>
        field.fieldtype === 'Link' && !field.ignoreUserPermissions && path !== doctype.parentField,
    );
  }
}

function levelBit(field: Field): number {
  return 1 << (field.permLevel ?? 0);
}
