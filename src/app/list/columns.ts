import type { DoctypeInfo, Doctype, Document, Field } from '../../client/index.ts';

export function isNumeric({ fieldtype }: Field): boolean {
  return fieldtype === 'Int' || fieldtype === 'Float' || fieldtype === 'Currency';
}

/** Not where Keyward alone fills in a required field, as it does for a Session. */
export function canAdd({ rights, isSingle, fields }: DoctypeInfo): boolean {
  const isAutomatic = fields.some(
    (field) => field.required && field.readOnly && field.default === undefined,
  );
  return rights.includes('create') && !isSingle && !isAutomatic;
}

/** The fields that a doctype lists, or else its first few. */
export function listedFields({ fields, listFields }: Doctype): Field[] {
  if (listFields)
    return listFields.flatMap((name) => fields.find(({ fieldname }) => fieldname === name) ?? []);
  const isPlain = ({ hidden, fieldtype }: Field): boolean =>
    !hidden && !['Table', 'Password', 'AttachImage'].includes(fieldtype);
  return fields.filter(isPlain).slice(0, 4);
}

/** The columns after the title. A guarded field that no row carries is one the user cannot read. */
export function columnsOf(doctype: Doctype, docs: readonly Document[]): Field[] {
  return listedFields(doctype).filter(
    ({ fieldname, permLevel }) =>
      fieldname !== doctype.titleField &&
      (!permLevel || docs.some((doc) => doc[fieldname] !== undefined)),
  );
}
