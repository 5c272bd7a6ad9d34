import { defaultsOf } from '../../commands/defaults.ts';
import { pathOf } from '../../commands/input.ts';
import { parseValue } from '../../commands/parse-value.ts';
import { policyOf } from '../../commands/policies/index.ts';
import type { Doctype, Field } from '../../engine/doctype.ts';
import { type Values, rowsOf } from '../../engine/document.ts';
import { viewOf } from '../../engine/view.ts';
import type { Desk } from '../workspace/desk.ts';
import type { ImportRecord } from './record.ts';
import { isSetByKeyward } from './wanted-values.ts';

/**
 * The documents that were there before an import, by their values in its columns. A record with no
 * name cannot otherwise be told from one that an earlier run saved. Each document answers for one
 * record only, so two like rows still make two documents.
 */
export class Twins {
  readonly #doctype: Doctype;
  readonly #paths = new Set<string>();
  readonly #names = new Map<string, string[]>();

  private constructor(doctype: Doctype) {
    this.#doctype = doctype;
  }

  static async of(desk: Desk, doctype: Doctype, records: readonly ImportRecord[]): Promise<Twins> {
    const twins = new Twins(doctype);
    const own = records.filter((record) => record.doctype === doctype.name);
    for (const { values } of own) {
      for (const key of Object.keys(values)) {
        twins.#paths.add(key);
        for (const column of rowsOf(values, key).flatMap((row) => Object.keys(row))) {
          twins.#paths.add(`${key}.${column}`);
        }
      }
    }
    // A share or restriction that differs in any field decides differently, so it is no twin.
    if (desk.company.engine.directory.doctypes.includes(doctype.name)) {
      for (const { path } of desk.schema.paths(doctype)) twins.#paths.add(path);
    }
    const named = new Set(own.map(({ name }) => name));
    for (const doc of await desk.company.all(doctype.name)) {
      const isCandidate = !named.has(doc.name) && doc.docstatus !== 2;
      const view = isCandidate && desk.access.can('read', doc) && viewOf(desk.access, doc);
      if (!view) continue;
      const key = JSON.stringify(twins.#essence(desk, view, false));
      const names = twins.#names.get(key) ?? [];
      names.push(doc.name);
      twins.#names.set(key, names);
    }
    return twins;
  }

  /** The name of a document that holds what these values would be saved as. */
  take(desk: Desk, wanted: Values): string | undefined {
    if (this.#names.size === 0) return undefined;
    return this.#names.get(JSON.stringify(this.#essence(desk, wanted, true)))?.pop();
  }

  #essence(desk: Desk, given: Values, isNew: boolean, table?: Field): unknown[] {
    const { name: doctype } = this.#doctype;
    const fields = (table ? desk.schema.childFields(table) : this.#doctype.fields).filter(
      (field) => this.#paths.has(pathOf(field.fieldname, table)) && !isSetByKeyward(field),
    );
    const today = desk.now.toISOString().slice(0, 10);
    const defaults = isNew && {
      ...defaultsOf(fields, { access: desk.access, doctype, table: table?.fieldname, today }),
      ...policyOf(doctype).defaults?.(given, table?.fieldname),
    };
    const values = { ...defaults, ...given };
    return fields.map((field) => {
      if (field.fieldtype === 'Password') return null;
      if (field.fieldtype !== 'Table') return parseValue(field, values[field.fieldname]);
      return rowsOf(values, field.fieldname).map((row) => this.#essence(desk, row, isNew, field));
    });
  }
}
