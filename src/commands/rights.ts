import type { UserAccess } from '../engine/access.ts';
import type { Doctype } from '../engine/doctype.ts';
import { type Document, type DocumentLike, type Ref, isEmpty, rowsOf } from '../engine/document.ts';
import { type Right, bitOf } from '../engine/rights.ts';
import { fail } from '../errors/failure.ts';
import type { Context } from './context.ts';
import { refOf } from './links.ts';
import { isSame } from './parse-value.ts';

/** Refuses with the engine's steps unless the user has the right; on a doctype, given its name. */
export function requireRight(access: UserAccess, right: Right, on: DocumentLike | string): void {
  if (typeof on === 'string' ? access.canAny(right, on) : access.can(right, on)) return;
  const { denialReason = '', steps } = access.explain(right, on);
  const place = typeof on === 'string' ? { doctype: on } : { doctype: on.doctype, name: on.name };
  fail('forbidden', { right, ...place, reason: denialReason, steps });
}

/** Whether a user has a right on every document of a doctype, whatever it holds. */
export function hasOnAll(access: UserAccess, right: Right, doctype: string): boolean {
  return ((access.on(doctype)?.always ?? 0) & bitOf(right)) !== 0;
}

/** A document that the user cannot see answers exactly as one that does not exist. */
export async function findVisible(
  ref: Ref,
  right: Right,
  context: Pick<Context, 'access' | 'state'>,
): Promise<Document> {
  const doc = await context.state.get(ref);
  if (doc && context.access.can('select', doc)) return doc;
  requireRight(context.access, right, ref.doctype);
  return fail('not-found', refOf(ref));
}

/** For the fields that say what a right is asked on, which are needed before validation. */
export function requireFilled(doc: Document, fields: readonly string[]): void {
  const mistakes = fields
    .filter((field) => isEmpty(doc[field]))
    .map((field) => ({ field, code: 'required' as const }));
  if (mistakes.length > 0) fail('invalid', { doctype: doc.doctype, mistakes });
}

/** The paths that a command may set: the open ones, less those that Keyward alone sets. */
export function settable(access: UserAccess, doctype: Doctype, open: readonly string[]): string[] {
  return access.schema
    .paths(doctype)
    .filter(({ path, field, table }) => {
      return open.includes(path) && !field.readOnly && !field.formula && !table?.readOnly;
    })
    .map(({ path }) => path);
}

export function requireFields(
  doctype: Doctype,
  touched: ReadonlySet<string>,
  allowed: readonly string[],
): void {
  const fields = [...touched].filter((path) => !allowed.includes(path));
  if (fields.length > 0) fail('field-forbidden', { doctype: doctype.name, fields });
}

/** Every link value that an update changes must pass the restrictions, whatever gave the write. */
export function requireChangedLinks(
  access: UserAccess,
  change: { before: Document; after: Document; writable: readonly string[] },
): void {
  const { before, after, writable } = change;
  for (const { path, table, fieldname, set } of access.on(after.doctype)?.restrictions.links ??
    []) {
    // A link that the user cannot write is not theirs to answer for, even in a row that they add.
    if (!writable.includes(path)) continue;
    const old = new Map(rowsOf(before, table ?? '').map((row) => [row.id, row]));
    const places = table
      ? rowsOf(after, table).map((row) => [old.get(row.id), row] as const)
      : [[before, after] as const];
    for (const [was, is] of places) {
      if ((!was || !isSame(was[fieldname], is[fieldname])) && set.obstacleTo(is[fieldname])) {
        fail('link-restricted', { doctype: after.doctype, field: path, allow: set.type });
      }
    }
  }
}
