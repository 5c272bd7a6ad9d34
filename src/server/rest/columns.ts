import Big from 'big.js';
import type { Doctype, Field, FieldType } from '../../engine/doctype.ts';
import { STANDARD_KEYS, type Values, rowsOf } from '../../engine/document.ts';
import type { Schema } from '../../engine/schema.ts';
import { fail } from '../../errors/failure.ts';

/** A field that a query names. It is read from views alone, where a hidden field is simply absent. */
export interface Column {
  readonly field: Field;
  /** The Table field that it is in, if it is a child's. */
  readonly table: Field | undefined;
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
    ? { field, table: undefined }
    : refuseQuery(`${doctype.name} has no field "${path}".`);
}

/** One value, or one for each row. */
export function valuesAt({ field, table }: Column, view: Values): unknown[] {
  const places: readonly Values[] = table ? rowsOf(view, table.fieldname) : [view];
  const empty = field.fieldtype === 'Check' ? false : undefined;
  return places.map((place) => place[field.fieldname] ?? empty);
}

/** Of two values that are not empty. Money is compared exactly, and text by its code units. */
export function compare({ fieldtype }: Field, a: unknown, b: unknown): number {
  if (fieldtype === 'Currency') return new Big(String(a)).cmp(String(b));
  if (['Int', 'Float', 'Check'].includes(fieldtype)) return Number(a) - Number(b);
  return String(a) < String(b) ? -1 : Number(String(a) > String(b));
}
