import { keyOf } from '../../commands/links.ts';
import type { Doctype, FieldType } from '../../engine/doctype.ts';
import { type Document, type Ref, STANDARD_KEYS, isEmpty } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { Desk } from '../workspace/workspace.ts';
import { titleOfLink } from './titles.ts';

/** One field across readable documents. Where the user may not read it, it is empty. */
export interface Column {
  readonly fieldtype: FieldType;
  value(doc: Document): unknown;
  /** The value as people see it: a link by its title. */
  shown(doc: Document): unknown;
}

const STANDARD_TYPES: Partial<Record<string, FieldType>> = {
  docstatus: 'Int',
  version: 'Int',
  createdAt: 'Datetime',
  modifiedAt: 'Datetime',
};

export async function columnOf(
  desk: Desk,
  doctype: Doctype,
  fieldname: string,
  docs: readonly Document[],
): Promise<Column> {
  const field = doctype.fields.find((each) => each.fieldname === fieldname);
  if (!field && !STANDARD_KEYS.some((key) => key === fieldname)) {
    fail('invalid', {
      doctype: doctype.name,
      mistakes: [{ field: fieldname, code: 'unknown-field' }],
    });
  }
  const on = desk.access.on(doctype.name);
  const level = 1 << (field?.permLevel ?? 0);
  const value = (doc: Document): unknown =>
    level === 1 || (on?.levels('read', doc, false) ?? 0) & level ? doc[fieldname] : undefined;

  const linkIn = (doc: Document): Ref | undefined => {
    const { fieldtype, target = '' } = field ?? {};
    if ((fieldtype !== 'Link' && fieldtype !== 'DynamicLink') || isEmpty(value(doc)))
      return undefined;
    return {
      doctype: fieldtype === 'Link' ? target : String(doc[target]),
      name: String(value(doc)),
    };
  };
  const titles = new Map<string, string>();
  for (const doc of docs) {
    const link = linkIn(doc);
    if (link && !titles.has(keyOf(link))) titles.set(keyOf(link), await titleOfLink(desk, link));
  }
  return {
    fieldtype: field?.fieldtype ?? STANDARD_TYPES[fieldname] ?? 'Data',
    value,
    shown: (doc) => {
      const link = linkIn(doc);
      return (link && titles.get(keyOf(link))) ?? value(doc);
    },
  };
}
