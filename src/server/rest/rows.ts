import { isValues } from '../../commands/relink.ts';
import type { Doctype } from '../../engine/doctype.ts';
import type { Values } from '../../engine/document.ts';
import type { Schema } from '../../engine/schema.ts';
import { fail } from '../../errors/failure.ts';
import type { Mistake } from '../../errors/mistake.ts';

/**
 * An update's fields with an id on each new row, and every path that they name. What is not a list
 * of rows is refused here, because a diff would read it as removing them all.
 */
export function withRowIds(schema: Schema, doctype: Doctype, fields: Values) {
  const wanted = { ...fields };
  const paths = new Set(Object.keys(fields));
  const refuse = (mistake: Mistake): never =>
    fail('invalid', { doctype: doctype.name, mistakes: [mistake] });

  for (const table of doctype.fields) {
    const { fieldname, fieldtype } = table;
    const given = fields[fieldname];
    if (fieldtype !== 'Table' || given === undefined) continue;
    if (!Array.isArray(given) || !given.every(isValues)) {
      return refuse({ field: fieldname, code: 'not-a-table' });
    }
    const ids = new Set<string>();
    const columns = new Set(schema.childFields(table).map((column) => column.fieldname));
    wanted[fieldname] = given.map(({ id = crypto.randomUUID(), ...values }) => {
      if (typeof id !== 'string') return refuse({ field: fieldname, code: 'not-a-table' });
      if (ids.has(id)) refuse({ field: fieldname, row: id, code: 'duplicate-row' });
      ids.add(id);
      for (const column of Object.keys(values)) {
        const path = `${fieldname}.${column}`;
        if (!columns.has(column)) refuse({ field: path, row: id, code: 'unknown-field' });
        paths.add(path);
      }
      return { id, ...values };
    });
  }
  return { wanted, paths };
}
