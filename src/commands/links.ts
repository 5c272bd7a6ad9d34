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
  const links: Link[] = [];
  for (const { path, field, table } of doctype ? schema.paths(doctype) : []) {
    if (field.fieldtype !== 'Link' && field.fieldtype !== 'DynamicLink') continue;
    const add = (values: Values, row?: string): void => {
      const name = textOf(values, field.fieldname);
      const target = field.fieldtype === 'Link' ? field.target : textOf(values, field.target ?? '');
      if (name && target) links.push({ path, row, to: { doctype: target, name } });
    };
    if (table) for (const row of rowsOf(doc, table.fieldname)) add(row, row.id);
    else add(doc);
  }
  return links;
}

/** The links that every document of a doctype has, each with the doctype that it names. */
export function standardTargets(doctype: string): (readonly [key: string, target: string])[] {
  return [
    ['owner', 'User'],
    ['createdBy', 'User'],
    ['modifiedBy', 'User'],
    ['ownerTeam', 'Team'],
    ['amendedFrom', doctype],
  ];
}

export function standardLinks(doc: Document): Link[] {
  return standardTargets(doc.doctype)
    .map(([path, doctype]) => ({ path, to: { doctype, name: textOf(doc, path) ?? '' } }))
    .filter(({ to }) => to.name !== '');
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
