import { type Reader, titleOfLink } from '../commands/titles.ts';
import type { Doctype, FieldType } from '../engine/doctype.ts';
import { type Document, isEmpty } from '../engine/document.ts';
import { plainColumnAt } from './columns.ts';

/** One field across readable documents. Where the user may not read it, it is empty. */
export interface ShownColumn {
  readonly fieldtype: FieldType;
  value(doc: Document): unknown;
  /** Looks up the titles that `shown` needs for these documents. */
  learn(docs: readonly Document[]): Promise<void>;
  /** The value as people see it: a link by its title. */
  shown(doc: Document): unknown;
}

export function shownColumn(reader: Reader, doctype: Doctype, fieldname: string): ShownColumn {
  const { access } = reader;
  const { field, levels } = plainColumnAt(access.schema, doctype, fieldname);
  const on = access.on(doctype.name);
  const empty = field.fieldtype === 'Check' ? false : undefined;
  const value = (doc: Document): unknown =>
    levels === 1 || (on?.levels('read', doc, false) ?? 0) & levels
      ? (doc[fieldname] ?? empty)
      : empty;
  const { fieldtype, target = '' } = field;
  if (fieldtype !== 'Link' && fieldtype !== 'DynamicLink') {
    return { fieldtype, value, learn: async () => {}, shown: value };
  }

  const targetOf = (doc: Document): string => (fieldtype === 'Link' ? target : String(doc[target]));
  const keyFor = (doc: Document): unknown =>
    fieldtype === 'Link' ? value(doc) : `${targetOf(doc)}/${String(value(doc))}`;
  const titles = new Map<unknown, string>();
  return {
    fieldtype,
    value,
    async learn(docs) {
      for (const doc of docs) {
        if (titles.has(keyFor(doc)) || isEmpty(value(doc))) continue;
        const link = { doctype: targetOf(doc), name: String(value(doc)) };
        titles.set(keyFor(doc), await titleOfLink(reader, link));
      }
    },
    shown: (doc) => titles.get(keyFor(doc)) ?? value(doc),
  };
}
