import { OPEN_REQUESTS, standardTargets } from '../../commands/links.ts';
import { REQUEST } from '../../doctypes/built-in/access-request.ts';
import { type Document, type Ref, rowsOf } from '../../engine/document.ts';
import type { Schema } from '../../engine/schema.ts';

interface Source {
  all(doctype: string): Promise<Document[]>;
}

/** The documents that hold a name where a link to it could be. A device keeps no index of links. */
export async function mayLinkTo(source: Source, schema: Schema, to: Ref): Promise<Document[]> {
  if (to.doctype === OPEN_REQUESTS) return source.all(REQUEST);
  const found: Document[][] = [];
  for (const doctype of schema.parents) {
    const links = schema
      .paths(doctype)
      .filter(({ field }) => field.target === to.doctype || field.fieldtype === 'DynamicLink');
    const keys = standardTargets(doctype.name).flatMap(([key, target]) =>
      target === to.doctype ? key : [],
    );
    if (links.length + keys.length === 0) continue;
    const holdsName = (doc: Document): boolean =>
      keys.some((key) => doc[key] === to.name) ||
      links.some(({ field, table }) =>
        table
          ? rowsOf(doc, table.fieldname).some((row) => row[field.fieldname] === to.name)
          : doc[field.fieldname] === to.name,
      );
    found.push((await source.all(doctype.name)).filter(holdsName));
  }
  return found.flat();
}
