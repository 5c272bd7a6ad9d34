import { visibleComments, visibleHistory } from '../../commands/activity/visible.ts';
import { refOf } from '../../commands/links.ts';
import { fail } from '../../errors/failure.ts';
import type { RequestOf } from '../../protocol/routes.ts';
import { readTrail } from '../audit-trail/read-trail.ts';
import type { Caller } from '../auth/sessions.ts';
import type { Company } from '../company/company.ts';
import type { Router } from '../http/router.ts';
import { getDocument } from '../storage/documents.ts';
import { type Lists, readEntries } from './store.ts';

const PAGE = 50;

export function bindActivity(router: Router): void {
  router.signedIn('history', async (company, request, caller) => {
    const { access, doc, entries, next } = await readPage(company, 'history', request, caller);
    return { items: visibleHistory(access, doc, entries), next };
  });
  router.signedIn('comments', async (company, request, caller) => {
    const { access, entries, next } = await readPage(company, 'comments', request, caller);
    return { items: visibleComments(access, entries), next };
  });
  router.signedIn('trail', readTrail);
}

function readPage<List extends keyof Lists>(
  company: Company,
  list: List,
  request: RequestOf<'history'>,
  { user }: Caller,
) {
  return company.read(async ({ db, accessOf, releaseEngine }) => {
    const access = accessOf(user);
    releaseEngine();
    const doc = await getDocument(db, request);
    if (!doc || !access.can('read', doc)) fail('not-found', refOf(request));
    const found = await readEntries(db, doc, list, { limit: PAGE + 1, before: request.before });
    const entries = found.slice(0, PAGE);
    return {
      access,
      doc,
      entries,
      next: found.length > PAGE ? entries.at(-1)?.position : undefined,
    };
  });
}
