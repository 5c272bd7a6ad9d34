import { setImmediate } from 'node:timers/promises';
import { faultInName } from '../../commands/parse-value.ts';
import { requireRight } from '../../commands/rights.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { Doctype } from '../../engine/doctype.ts';
import { type Document, type Ref, type Values, pick } from '../../engine/document.ts';
import type { Schema } from '../../engine/schema.ts';
import { viewOf } from '../../engine/view.ts';
import { fail } from '../../errors/failure.ts';
import type { Company } from '../company/company.ts';
import { getDocument } from '../storage/documents.ts';
import { scanVisible } from '../storage/scan-visible.ts';
import type { Db } from '../storage/tables.ts';
import { type ListQuery, parseListQuery } from './list-query.ts';

const DOCUMENTS_PER_TURN = 1_000;

export function doctypeIn(schema: Schema, name: string): Doctype {
  const doctype = schema.get(name);
  return doctype && !doctype.isChild ? doctype : fail('unknown-doctype', { doctype: name });
}

/** The view, less what only a device's engine needs. */
export function shownOf(access: UserAccess, doc: Document | undefined): Document | undefined {
  const view = doc && viewOf(access, doc);
  if (!view) return undefined;
  const { _withheld, ...shown } = view;
  return shown;
}

/** A document that the caller may not see answers exactly as one that does not exist. */
export async function findShown(db: Db, access: UserAccess, ref: Ref): Promise<Document> {
  doctypeIn(access.schema, ref.doctype);
  const stored = faultInName(ref.name) ? undefined : await getDocument(db, ref);
  return shownOf(access, stored) ?? fail('not-found', ref);
}

export async function list(
  company: Company,
  user: string,
  name: string,
  parameters: Record<string, string>,
): Promise<{ data: Values[]; more: boolean }> {
  const access = await company.read(async ({ accessOf }) => accessOf(user));
  const doctype = doctypeIn(access.schema, name);
  const query = parseListQuery(access.schema, doctype, parameters);
  // Everyone has documents about themselves, with no right on that doctype.
  if (!doctype.subject) requireRight(access, query.right, name);

  const end = query.start + query.length;
  const found: Document[] = [];
  for await (const views of matching(company, user, name, query)) {
    found.push(...views);
    // The sort is stable, so ties stay in the order of their names and pages never overlap.
    if (query.order) found.sort(query.order).splice(end + 1);
    else if (found.length > end) break;
  }
  const data = found
    .slice(query.start, end)
    .map((view) => (query.fields ? pick(view, query.fields) : view));
  return { data, more: found.length > end };
}

/** A little at a time, each under the rights of its moment, so that a long scan holds nobody up. */
async function* matching(company: Company, user: string, doctype: string, query: ListQuery) {
  for (let after: string | undefined = query.after; after !== undefined;) {
    const views: Document[] = [];
    const from: string = after;
    after = await company.read(async ({ db, accessOf, releaseEngine }) => {
      const access = accessOf(user);
      releaseEngine();
      let count = 0;
      for await (const batch of scanVisible(db, access, doctype, { after: from })) {
        for (const { doc } of batch) {
          const view = access.can(query.right, doc) && shownOf(access, doc);
          if (view && query.matches(view)) {
            views.push(
              query.needs ? { ...pick(view, query.needs), doctype, name: doc.name } : view,
            );
          }
          if (++count === DOCUMENTS_PER_TURN) return doc.name;
        }
      }
      return undefined;
    });
    yield views;
    await setImmediate();
  }
}
