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
/** A search that finds little still answers this often, so that others have their turn, and it can be stopped. */
const READ_PER_PAGE = 5_000;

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
        const { version = 0 } = doc;
        // `next` is the version of a document that was sent, or a round number, which gives none away.
        const round = (Math.floor(version / READ_PER_PAGE) + 1) * READ_PER_PAGE;
        if (read++ >= READ_PER_PAGE && round <= before) return { documents, next: round };
        before = version;
        const view = found.has(doc) && viewOf(access, doc);
        if (view) page.add(view);
        if (documents.length === PAGE_DOCUMENTS || page.isFull) return { documents, next: before };
      }
      if (rows.length < SCAN_ROWS) return { documents, next: null };
    }
  });
}
