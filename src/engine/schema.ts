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

export interface Readable {
  readonly paths: ReadonlySet<string>;
  /** The doctype's own fields among them. A Table has the keys of its rows. */
  readonly fields: readonly { fieldname: string; columns: readonly string[] | undefined }[];
}

/** The doctypes of a company, indexed. */
export class Schema {
  readonly doctypes: readonly Doctype[];
  readonly #byName: ReadonlyMap<string, Doctype>;
  readonly #paths = new Map<Doctype, readonly FieldPath[]>();
  readonly #readable = new Map<Doctype, Map<number, Readable>>();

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

  /** What someone with these levels may read. Each of a million documents may ask, so it is kept. */
  readable(doctype: Doctype, open: number): Readable {
    const byLevels = this.#readable.get(doctype) ?? new Map<number, Readable>();
    let readable = byLevels.get(open);
    if (!readable) {
      const shown = this.paths(doctype).filter(
        ({ levels, field }) => (levels & open) === levels && field.fieldtype !== 'Password',
      );
      const columnsOf = (field: Field): string[] =>
        shown.filter(({ table }) => table === field).map((child) => child.field.fieldname);
      const fields = shown
        .filter(({ table }) => !table)
        .map(({ field }) => ({
          fieldname: field.fieldname,
          columns: field.fieldtype === 'Table' ? ['id', ...columnsOf(field)] : undefined,
        }));
      readable = { paths: new Set(shown.map(({ path }) => path)), fields };
      this.#readable.set(doctype, byLevels.set(open, readable));
    }
    return readable;
  }
}

function levelBit(field: Field): number {
  return 1 << (field.permLevel ?? 0);
}
