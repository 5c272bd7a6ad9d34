import { setImmediate } from 'node:timers/promises';
import type { Ref } from '../../engine/document.ts';
import { viewOf } from '../../engine/view.ts';
import type { ReplyOf, RequestOf } from '../../protocol/routes.ts';
import { readableWhere } from '../../query/readable-where.ts';
import { SearchTexts, matcherFor } from '../../query/search.ts';
import type { Caller } from '../auth/sessions.ts';
import type { Company } from '../company/company.ts';
import { SCAN_ROWS, getDocument, parseDocument } from '../storage/documents.ts';
import { agingRows, isTransaction } from '../storage/window.ts';
import { takeOutlook } from './outlook.ts';
import { Page } from './page.ts';

const PAGE_DOCUMENTS = 50;
/** A search that finds little still answers this often, so that it can be followed and stopped. */
const READ_PER_PAGE = 10_000;

/** A page of what a full device has left on the server, filtered and searched as its own lists are. */
export function listOlder(
  company: Company,
  request: RequestOf<'older'>,
  caller: Caller,
): Promise<ReplyOf<'older'>> {
  return company.readAtLength(async (snapshot) => {
    const { db } = snapshot;
    const { access } = takeOutlook(snapshot, caller.user, company.digest);
    const doctype = access.on(request.doctype)?.doctype;
    const page = new Page();
    const { documents } = page;
    if (!doctype || !isTransaction(doctype) || !access.canAny('read', doctype.name)) {
      return { documents, next: null };
    }
    const passes = readableWhere(access, doctype, [request.filters]);
    const matches = matcherFor(request.search);
    const reader = { access, company: { get: (ref: Ref) => getDocument(db, ref) } };
    const texts = new SearchTexts(reader, doctype);

    for (let [before, read] = [request.before, 0]; ; await setImmediate()) {
      const rows = await db
        .selectFrom('documents')
        .select('data')
        .where('doctype', '=', doctype.name)
        .where('version', '<', before)
        .where(agingRows(doctype))
        .orderBy('version', 'desc')
        .limit(SCAN_ROWS)
        .execute();
      const docs = rows.map(({ data }) => parseDocument(data));
      const passed = docs.filter(passes);
      const searched = matches && (await texts.of(passed));
      const found = new Set(
        passed.filter((_, index) => matches?.(searched?.[index] ?? '') ?? true),
      );
      for (const doc of docs) {
        const view = found.has(doc) && viewOf(access, doc);
        if (view) page.add(view);
        before = doc.version ?? 0;
        const isDone =
          ++read >= READ_PER_PAGE || documents.length === PAGE_DOCUMENTS || page.isFull;
        // The reply gives a version away, so it ends on a document that the user may read.
        if (isDone && access.can('read', doc)) return { documents, next: before };
      }
      if (rows.length < SCAN_ROWS) return { documents, next: null };
    }
  });
}
