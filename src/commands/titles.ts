import type { UserAccess } from '../engine/access.ts';
import { type Document, type Ref, textOf } from '../engine/document.ts';
import type { State } from './context.ts';

/** Someone who looks documents up, on a device or on the server. */
export interface Reader {
  readonly access: UserAccess;
  readonly company: Pick<State, 'get'>;
}

/** A title that is itself a link, as an invoice's customer is, shows that document's title. */
export async function titleOf(reader: Reader, doc: Document, mayFollow = true): Promise<string> {
  const doctype = reader.access.schema.get(doc.doctype);
  const field = doctype?.fields.find(({ fieldname }) => fieldname === doctype.titleField);
  const title = field && textOf(doc, field.fieldname);
  if (title === undefined) return doc.name;
  if (field?.fieldtype !== 'Link' || !mayFollow) return title;
  const target = await selectable(reader, { doctype: field.target ?? '', name: title });
  return target ? titleOf(reader, target, false) : title;
}

/** Falls back on the name, which the link already gave away. */
export async function titleOfLink(reader: Reader, to: Ref): Promise<string> {
  const target = await selectable(reader, to);
  return target ? titleOf(reader, target) : to.name;
}

export async function selectable(
  { company, access }: Reader,
  ref: Ref,
): Promise<Document | undefined> {
  const doc = await company.get(ref);
  return doc && access.can('select', doc) ? doc : undefined;
}
