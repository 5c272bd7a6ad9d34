import type { UserAccess } from '../../engine/access.ts';
import { type Document, textOf } from '../../engine/document.ts';

/** For a document that the user may read. It follows no link, since the document may be gone. */
export function storedTitle(access: UserAccess, doc: Document): string {
  const field = access.schema.get(doc.doctype)?.titleField;
  const isReadable = field !== undefined && access.fields('read', doc).includes(field);
  return (isReadable && textOf(doc, field)) || doc.name;
}
