import { REQUEST } from '../../doctypes/built-in/access-request.ts';
import type { Document } from '../../engine/document.ts';
import { RIGHTS } from '../../engine/rights.ts';
import { SCREENS } from '../../engine/screens.ts';
import { fail } from '../../errors/failure.ts';
import type { Context } from '../context.ts';
import { LIMITS } from '../limits.ts';
import { openRequestsRef } from '../links.ts';
import { type Need, isSameNeed, needOf } from '../requests/need.ts';
import type { Policy } from './policy.ts';

/** Nothing here reads the document that is asked for, so no answer can tell whether it exists. */
export const accessRequestPolicy: Policy = {
  prepare: (after, before, { author }) => (before ? after : { ...after, user: author }),

  async authorize(request, action, { access }) {
    if (action === 'create') {
      if (access.profile.status !== 'member') fail('request-needs-account');
      return;
    }
    const withdraws = request.user === access.user && request.status === 'Open';
    if (action === 'update' || !(withdraws || access.isAdministrator)) fail('request-fixed');
  },

  async guard({ before, after }, context) {
    if (before || !after) return;
    const need = needOf(after);
    if (!isClear(need, context)) fail('request-unclear');
    const open = await openRequestsOf(context);
    if (open.some((other) => isSameNeed(needOf(other), need))) fail('request-repeated');
    if (open.length >= LIMITS.openRequests) {
      fail('too-many-open-requests', { limit: LIMITS.openRequests });
    }
  },
};

function isClear({ screen, permission, ...onDoctype }: Need, { engine }: Context): boolean {
  const kinds = [screen, permission, Object.keys(onDoctype)[0]].filter(Boolean);
  if (kinds.length !== 1) return false;
  if (screen !== undefined) return SCREENS.includes(screen);
  if (permission !== undefined) return true;

  const { right, docType, docName, field } = onDoctype;
  const doctype = engine.schema.get(docType);
  if (!doctype || docType === REQUEST || !RIGHTS.some((each) => each === right)) return false;
  if (right === 'create' && docName !== undefined) return false;
  return field === undefined || engine.schema.paths(doctype).some(({ path }) => path === field);
}

async function openRequestsOf({ author, state }: Context): Promise<Document[]> {
  const requests: Document[] = [];
  for (const ref of await state.linksTo(openRequestsRef(author))) {
    const request = await state.get(ref);
    if (request) requests.push(request);
  }
  return requests;
}
