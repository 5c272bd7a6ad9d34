import { type Document, type Ref, type Values, rowsOf, textOf } from '../engine/document.ts';
import type { Schema } from '../engine/schema.ts';

/** One place in a document that names another. */
export interface Link {
  readonly path: string;
  readonly row?: string;
  readonly to: Ref;
}

/** The declared links of a document that hold a value, in its rows too. */
export function fieldLinks(schema: Schema, doc: Document): Link[] {
  const doctype = schema.get(doc.doctype);
  return (doctype ? schema.paths(doctype) : []).flatMap(({ path, field, table }) => {
    if (field.fieldtype !== 'Link' && field.fieldtype !== 'DynamicLink') return [];
    const linkIn = (values: Values, row?: string): Link[] => {
      const name = textOf(values, field.fieldname);
      const target = field.fieldtype === 'Link' ? field.target : textOf(values, field.target ?? '');
      return name && target ? [{ path, row, to: { doctype: target, name } }] : [];
    };
    return table ? rowsOf(doc, table.fieldname).flatMap((row) => linkIn(row, row.id)) : linkIn(doc);
  });
}

/** The links that every document has. */
export function standardLinks(doc: Document): Link[] {
  const targets = {
    owner: 'User',
    createdBy: 'User',
    modifiedBy: 'User',
    ownerTeam: 'Team',
    amendedFrom: doc.doctype,
  };
  return Object.entries(targets).flatMap(([path, doctype]) => {
    const name = textOf(doc, path);
    return name ? [{ path, to: { doctype, name } }] : [];
  });
}

export const USERNAMES = 'User.username';

/** A User is indexed as linking to this, so `linksTo` finds who has a username, in any case. */
export function usernameRef(username: string): Ref {
  return { doctype: USERNAMES, name: username.normalize('NFKC').toLowerCase() };
}

export const OPEN_REQUESTS = 'AccessRequest.open';

/** An open request is indexed as linking to this, so finding those never reads the answered ones. */
export function openRequestsRef(user: string): Ref {
  return { doctype: OPEN_REQUESTS, name: user };
}

/** Each thing that this document names, once. */
export function linkedFrom(schema: Schema, doc: Document): Ref[] {
  const refs = [...fieldLinks(schema, doc), ...standardLinks(doc)].map(({ to }) => to);
  const username = doc.doctype === 'User' ? textOf(doc, 'username') : undefined;
  if (username !== undefined) refs.push(usernameRef(username));
  if (doc.doctype === 'AccessRequest' && doc.status === 'Open') {
    refs.push(openRequestsRef(textOf(doc, 'user') ?? ''));
  }
  return [...new Map(refs.map((to) => [keyOf(to), to])).values()];
}

export function keyOf({ doctype, name }: Ref): string {
  return `${doctype}/${name}`;
}

export function refOf({ doctype, name }: Ref): Ref {
  return { doctype, name };
}
