import type { Field } from '../engine/doctype.ts';
import { type Ref, type Values, textOf } from '../engine/document.ts';
import type { Schema } from '../engine/schema.ts';

/** The name that a link should hold in place of the one it has. */
export type NameFor = (ref: Ref) => Promise<string>;

/**
 * The same values with every declared link renamed, in rows too. They may come straight from a
 * command, so whatever is malformed is left for validation to find.
 */
export async function relinked(
  schema: Schema,
  fields: readonly Field[],
  values: Values,
  nameFor: NameFor,
): Promise<Values> {
  const result: Record<string, unknown> = { ...values };
  for (const field of fields) {
    const { fieldname, fieldtype, target } = field;
    const value = values[fieldname];
    if (fieldtype === 'Table' && Array.isArray(value)) {
      const rows: unknown[] = [];
      for (const row of value) {
        rows.push(
          isValues(row) ? await relinked(schema, schema.childFields(field), row, nameFor) : row,
        );
      }
      result[fieldname] = rows;
    } else if (fieldtype === 'Link' || fieldtype === 'DynamicLink') {
      const doctype = fieldtype === 'Link' ? target : textOf(values, target ?? '');
      const name = textOf(values, fieldname);
      if (doctype && name) result[fieldname] = await nameFor({ doctype, name });
    }
  }
  return result;
}

export function isValues(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
