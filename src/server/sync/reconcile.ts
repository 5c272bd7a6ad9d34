import { compareNames } from '../../protocol/name-order.ts';
import { type ReconcileReply, type ReconcileRequest, START } from '../../protocol/pull.ts';
import { sentCopy } from '../activity/sent-copy.ts';
import type { Caller } from '../auth/sessions.ts';
import type { Company } from '../company/company.ts';
import { isInLog } from '../storage/log.ts';
import { scanVisible } from '../storage/scan-visible.ts';
import { takeOutlook, viewsWithin } from './outlook.ts';
import { Page } from './page.ts';

/**
 * Makes one stretch of a device's doctype equal to its user's view. Every name in the reply is one
 * that the user may see, or that the device itself sent.
 */
export function reconcile(
  company: Company,
  request: ReconcileRequest,
  caller: Caller,
): Promise<ReconcileReply> {
  return company.read(async (snapshot) => {
    const { doctype, after } = request;
    const outlook = takeOutlook(snapshot, caller.user, company.digest);
    const { views, cuts } = viewsWithin(outlook, request.window);
    if (views[doctype] !== request.view) return { outdated: true };
    if (!(await isInLog(snapshot.db, request.horizon ?? START))) return { outdated: true };

    const unmatched = new Map(request.held);
    const page = new Page();
    let next = request.toEnd ? null : (request.held.at(-1)?.[0] ?? null);
    const cut = cuts.get(doctype);
    scan: for await (const batch of scanVisible(snapshot.db, outlook.access, doctype, {
      after,
      cut,
    })) {
      for (const stored of batch) {
        const { name } = stored.doc;
        if (next !== null && compareNames(name, next) > 0) break scan;
        const view = sentCopy(outlook.access, stored);
        if (!view) continue;
        const held = unmatched.get(name);
        unmatched.delete(name);
        if (held === undefined || held !== company.digest(view)) page.add(view);
        if (page.isFull) next = name;
        if (name === next) break scan;
      }
    }
    const remove = [...unmatched.keys()].filter(
      (name) => next === null || compareNames(name, next) <= 0,
    );
    const stretch = { put: page.documents, remove, next };
    return { outdated: false, horizon: snapshot.head, isPartial: cut !== undefined, ...stretch };
  });
}
