import { keyOf } from '../../commands/links.ts';
import type { Doctype, FieldType } from '../../engine/doctype.ts';
import { type Document, type Ref, isEmpty } from '../../engine/document.ts';
import { plainColumnAt } from '../../query/columns.ts';
import type { Desk } from '../workspace/desk.ts';
import { titleOfLink } from './titles.ts';

/** One field across readable documents. Where the user may not read it, it is empty. */
export interface Column {
  readonly fieldtype: FieldType;
  value(doc: Document): unknown;
  /** The value as people see it: a link by its title. */
  shown(doc: Document): unknown;
}

export async function columnOf(
  desk: Desk,
  doctype: Doctype,
  fieldname: string,
  docs: readonly Document[],
): Promise<Column> {
  const { field, levels } = plainColumnAt(desk.schema, doctype, fieldname);
  const on = desk.access.on(doctype.name);
  const empty = field.fieldtype === 'Check' ? false : undefined;
  const value = (doc: Document): unknown =>
    levels === 1 || (on?.levels('read', doc, false) ?? 0) & levels
      ? (doc[fieldname] ?? empty)
      : empty;
  const { fieldtype, target = '' } = field;
  if (fieldtype !== 'Link' && fieldtype !== 'DynamicLink')
    return { fieldtype, value, shown: value };

  const linkIn = (doc: Document): Ref | undefined => {
    if (isEmpty(value(doc))) return undefined;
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
    fieldtype,
    value,
    shown: (doc) => {
      const link = linkIn(doc);
      return (link && titles.get(keyOf(link))) ?? value(doc);
    },
  };
}
