import type { Grant } from '../../commands/command.ts';
import { type Need, needOf } from '../../commands/requests/need.ts';
import { AccessRequest, REQUEST } from '../../doctypes/built-in/access-request.ts';
import { DocShare } from '../../doctypes/built-in/doc-share.ts';
import { type Document, type Ref, textOf } from '../../engine/document.ts';
import { instantOf } from '../../engine/period.ts';
import { fail } from '../../errors/failure.ts';
import type { IncomingRequest, OwnRequest, RequestAnswer } from '../api/oversight.ts';
import { newName } from '../calls/save.ts';
import { titleOf, titleOfLink } from '../queries/titles.ts';
import type { Desk } from '../workspace/desk.ts';

const DAY = 86_400_000;
const LONGEST_GRANT_DAYS = 366;

export async function ask(desk: Desk, need: Need, reason: string | undefined): Promise<Ref> {
  const ref = { doctype: REQUEST, name: newName(desk, AccessRequest) };
  await desk.run({ type: 'create', ...ref, values: { ...needOf(need), reason: reason?.trim() } });
  return ref;
}

export async function withdraw(desk: Desk, name: string): Promise<void> {
  const ref = { doctype: REQUEST, name };
  await desk.run({ type: 'delete', ...ref, base: (await desk.company.get(ref))?.version ?? 0 });
}

export async function ownRequests(desk: Desk): Promise<OwnRequest[]> {
  const views: OwnRequest[] = [];
  for (const request of await desk.company.all(REQUEST)) {
    if (request.user !== desk.access.user) continue;
    const by = textOf(request, 'answeredBy');
    views.push({
      ...(await viewOfRequest(desk, request)),
      status: request.status as OwnRequest['status'],
      isPending: desk.company.isPending(request),
      ...(request.status !== 'Open' && {
        answer: {
          by: by && (await titleOfLink(desk, { doctype: 'User', name: by })),
          at: request.modifiedAt ?? '',
          note: textOf(request, 'note'),
          role: textOf(request, 'grantedRole'),
          until: textOf(request, 'grantedUntil'),
        },
      }),
    });
  }
  return views.toSorted((a, b) => b.askedAt.localeCompare(a.askedAt));
}

export async function incomingRequests(desk: Desk): Promise<IncomingRequest[]> {
  const views: IncomingRequest[] = [];
  for (const { request, advice } of desk.replica.parts.incoming) {
    // Answered on this device, though the server has yet to hear of it.
    if (desk.company.isPending(request)) continue;
    const user = textOf(request, 'user') ?? '';
    const userTitle = await titleOfLink(desk, { doctype: 'User', name: user });
    views.push({ ...(await viewOfRequest(desk, request)), user, userTitle, advice });
  }
  return views;
}

/** The document that an incoming request asks for, if it names one. */
export function subjectOf({ replica }: Desk, name: string): Ref | undefined {
  const { request } = replica.parts.incoming.find((each) => each.request.name === name) ?? {};
  const { docType, docName } = needOf(request ?? {});
  return docType && docName ? { doctype: docType, name: docName } : undefined;
}

export async function answer(desk: Desk, name: string, { decision, grant, note }: RequestAnswer) {
  await desk.run({
    type: 'answer',
    doctype: REQUEST,
    name,
    decision,
    grant: grant && grantOf(desk, grant),
    note: note?.trim() || undefined,
  });
}

function grantOf(desk: Desk, { offer, days }: NonNullable<RequestAnswer['grant']>): Grant {
  if (!(days > 0 && days <= LONGEST_GRANT_DAYS)) {
    fail('malformed-request', {
      problem: `days must be above 0, and ${LONGEST_GRANT_DAYS} at most`,
    });
  }
  const end = Math.min(+desk.now + days * DAY, instantOf(offer.latest, Infinity));
  const until = new Date(end).toISOString();
  return offer.kind === 'share'
    ? { kind: 'share', name: newName(desk, DocShare), until }
    : { kind: 'role', role: offer.role, row: crypto.randomUUID(), until };
}

async function viewOfRequest(desk: Desk, request: Document) {
  const need = needOf(request);
  const { docType: doctype, docName: name } = need;
  const doc = doctype && name ? await desk.company.get({ doctype, name }) : undefined;
  return {
    name: request.name,
    need,
    title: doc && desk.access.can('select', doc) ? await titleOf(desk, doc) : undefined,
    reason: textOf(request, 'reason'),
    askedAt: request.createdAt ?? '',
  };
}
