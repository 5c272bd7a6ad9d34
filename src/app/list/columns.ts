import type { Doctype, Field } from '../../client/index.ts';
import { isNumeric } from '../../words/notation.ts';

/** The fields that a doctype lists, or else its first few. */
export function listedFields({ fields, listFields }: Doctype): Field[] {
  if (listFields)
    return listFields.flatMap((name) => fields.find(({ fieldname }) => fieldname === name) ?? []);
  const isPlain = ({ hidden, fieldtype }: Field): boolean =>
    !hidden && !['Table', 'Password', 'AttachImage'].includes(fieldtype);
  return fields.filter(isPlain).slice(0, 4);
}

/** The columns after the title. */
export function columnsOf(doctype: Doctype, readable: readonly string[]): Field[] {
  return listedFields(doctype).filter(
    ({ fieldname }) => fieldname !== doctype.titleField && readable.includes(fieldname),
  );
}

export function classOf(field: Field): string {
  if (isNumeric(field.fieldtype)) return 'numeric';
  return ['Check', 'Date', 'Time'].includes(field.fieldtype) ? 'short' : 'text';
}
