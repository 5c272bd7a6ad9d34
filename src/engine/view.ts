import type { UserAccess } from './access.ts';
import type { DoctypeAccess } from './doctype-access.ts';
import { type Document, STANDARD_KEYS, type Withheld, pick, rowsOf } from './document.ts';
import { READ, SELECT } from './rights.ts';
import type { Readable } from './schema.ts';

/**
 * A document as this user may see it: its readable fields, or with select alone its name and title.
 * Everything that leaves the server, or reaches a screen, passes through here.
 */
export function viewOf(access: UserAccess, doc: Document): Document | undefined {
  const on = access.on(doc.doctype);
  if (!on?.can(SELECT, doc)) return undefined;
  const readable = access.schema.readable(on.doctype, on.levels('read', doc, !doc.name));
  const view = on.can(READ, doc) ? readableCopy(doc, readable) : stub(access, on, doc);
  const withheld = withheldFrom(on, doc, readable.paths);
  return withheld ? { ...view, _withheld: withheld } : view;
}

function readableCopy(doc: Document, { fields }: Readable): Document {
  const copy = pick(doc, STANDARD_KEYS);
  for (const { fieldname, columns } of fields) {
    const value = doc[fieldname];
    if (value === undefined) continue;
    if (columns) copy[fieldname] = rowsOf(doc, fieldname).map((row) => pick(row, columns));
    // Rows under a plain field are from when it was a Table, whose columns had levels of their own.
    else if (!Array.isArray(value)) copy[fieldname] = value;
  }
  return copy as Document;
}

/** Says that the user or their team owns it, which decides rights, but never who else does. */
function stub(access: UserAccess, on: DoctypeAccess, doc: Document): Document {
  const title = on.doctype.fields.find((field) => field.fieldname === on.doctype.titleField);
  const showsTitle =
    title &&
    !title.permLevel &&
    title.fieldtype !== 'Password' &&
    !Array.isArray(doc[title.fieldname]);
  return {
    doctype: doc.doctype,
    name: doc.name,
    owner: on.owns(doc, false) ? access.user : null,
    ...(doc.ownerTeam && access.teams.includes(doc.ownerTeam) && { ownerTeam: doc.ownerTeam }),
    ...(showsTitle && pick(doc, [title.fieldname])),
  };
}

function withheldFrom(
  { restrictions, doctype }: DoctypeAccess,
  doc: Document,
  readable: ReadonlySet<string>,
): Withheld | undefined {
  if (restrictions.isEmpty) return undefined;
  const links = restrictions.links.map((link) => link.path).filter((path) => !readable.has(path));
  // A tree node's own name is judged by its parent.
  if (restrictions.ownName && doctype.parentField && !readable.has(doctype.parentField)) {
    links.push('name');
  }
  const earlier = doc._withheld ?? { links: [], pass: true };
  if (links.length === 0) return doc._withheld;
  return {
    links: [...new Set([...earlier.links, ...links])],
    pass: earlier.pass && !restrictions.breaches(doc).some(({ path }) => links.includes(path)),
  };
}
