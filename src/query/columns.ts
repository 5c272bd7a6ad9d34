import type { Doctype, Field, FieldType } from '../engine/doctype.ts';
import { STANDARD_KEYS, type Values, rowsOf } from '../engine/document.ts';
import type { Schema } from '../engine/schema.ts';
import { fail } from '../errors/failure.ts';

/** A field that a query names. */
export interface Column {
  readonly path: string;
  readonly field: Field;
  /** The Table field that it is in, if it is a child's. */
  readonly table: Field | undefined;
  /** The field levels that a reader needs, one bit each. */
  readonly levels: number;
}

const STANDARD_TYPES: Partial<Record<string, FieldType>> = {
  docstatus: 'Int',
  version: 'Int',
  createdAt: 'Datetime',
  modifiedAt: 'Datetime',
  isAmended: 'Check',
};

export const STANDARD_FIELDS: readonly Field[] = STANDARD_KEYS.map((fieldname) => ({
  fieldname,
  fieldtype: STANDARD_TYPES[fieldname] ?? 'Data',
}));

export function refuseQuery(problem: string): never {
  return fail('malformed-request', { problem });
}

export function columnAt(schema: Schema, doctype: Doctype, path: string): Column {
  const declared = schema.paths(doctype).find((each) => each.path === path);
  if (declared && declared.field.fieldtype !== 'Password') return declared;
  const field = STANDARD_FIELDS.find(({ fieldname }) => fieldname === path);
  return field
    ? { path, field, table: undefined, levels: 1 }
    : refuseQuery(`${doctype.name} has no field "${path}".`);
}

/** For an order, which a table and its columns do not have. */
export function plainColumnAt(schema: Schema, doctype: Doctype, path: string): Column {
  const column = columnAt(schema, doctype, path);
  if (column.table || column.field.fieldtype === 'Table') refuseQuery(`${path} has no one order.`);
  return column;
}

/** One value, or one for each row. Give it a view, where a hidden field is simply absent. */
export function valuesAt({ field, table }: Column, view: Values): unknown[] {
  const places: readonly Values[] = table ? rowsOf(view, table.fieldname) : [view];
  const empty = field.fieldtype === 'Check' ? false : undefined;
  return places.map((place) => place[field.fieldname] ?? empty);
}
