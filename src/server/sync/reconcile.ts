import { compareNames } from '../../protocol/name-order.ts';
import { type ReconcileReply, type ReconcileRequest, START } from '../../protocol/pull.ts';
import { sentCopy } from '../activity/sent-copy.ts';
import type { Caller } from '../auth/sessions.ts';
import type { Company } from '../company/company.ts';
import { scanStored } from '../storage/documents.ts';
import { isInLog } from '../storage/log.ts';
import { takeOutlook } from './outlook.ts';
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
    const { access, views } = takeOutlook(snapshot, caller.user, company.digest);
    if (views[request.doctype] !== request.view) return { outdated: true };
    if (!(await isInLog(snapshot.db, request.horizon ?? START))) return { outdated: true };

    const unmatched = new Map(request.held);
    const page = new Page();
    let next = request.toEnd ? null : (request.held.at(-1)?.[0] ?? null);
    for await (const stored of scanStored(snapshot.db, request.doctype, request.after)) {
      const { doc } = stored;
      if (next !== null && compareNames(doc.name, next) > 0) break;
      const view = sentCopy(access, stored);
      if (!view) continue;
      const held = unmatched.get(doc.name);
      unmatched.delete(doc.name);
      if (held === undefined || held !== company.digest(view)) page.add(view);
      if (page.isFull) next = doc.name;
    }
    const remove = [...unmatched.keys()].filter(
      (name) => next === null || compareNames(name, next) <= 0,
    );
    return { outdated: false, horizon: snapshot.head, put: page.documents, remove, next };
  });
}
