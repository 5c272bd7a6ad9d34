import { editsBetween } from '../../commands/activity/field-edits.ts';
import { readablePaths, withVisibleEdits } from '../../commands/activity/visible.ts';
import { hasOnAll } from '../../commands/rights.ts';
import { REQUEST } from '../../doctypes/built-in/access-request.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { Document, Values } from '../../engine/document.ts';
import { type TrailEntry, kindOf, seesWhereabouts } from '../../protocol/trail.ts';
import type { AuditEvent } from '../company/audit.ts';
import { parseDocument } from '../storage/documents.ts';
import type { Db } from '../storage/tables.ts';
import { deviceNames } from './device-names.ts';
import { storedTitle } from './stored-title.ts';

type Entered = AuditEvent & { readonly seq: number; readonly at: string };

/** Audit entries, newest first, each with the document that now has its name. */
export function trailRows(db: Db) {
  return db
    .selectFrom('audit')
    .leftJoin('documents', (join) =>
      join
        .onRef('documents.doctype', '=', 'audit.doctype')
        .onRef('documents.name', '=', 'audit.name'),
    )
    .leftJoin('vacated_names as vacated', (join) =>
      join.onRef('vacated.doctype', '=', 'audit.doctype').onRef('vacated.name', '=', 'audit.name'),
    )
    .select(['seq', 'entry', 'data', 'vacated.audit_seq as vacatedAt'])
    .orderBy('seq', 'desc');
}

type Row = Awaited<ReturnType<ReturnType<typeof trailRows>['execute']>>[number];

/** Who did what, and when, is the trail's own. To which document, and from where, take their rights. */
export async function viewTrail(
  db: Db,
  access: UserAccess,
  rows: readonly Row[],
): Promise<TrailEntry[]> {
  const entries = rows.map(({ seq, entry, data, vacatedAt }) => {
    const event = JSON.parse(entry) as Entered;
    const doc = data !== null && seq > (vacatedAt ?? 0) ? parseDocument(data) : undefined;
    return { ...occurrence(access, event, doc), ...documentPart(access, event, doc) };
  });
  const names = await deviceNames(
    db,
    access,
    new Set(entries.flatMap(({ device }) => device ?? [])),
  );
  return entries.map((entry) => ({ ...entry, deviceName: names.get(entry.device ?? '') }));
}

/** Each key is named, so that nothing added to an event is shown before someone decides it may be. */
function occurrence(access: UserAccess, event: Entered, doc?: Document): TrailEntry {
  const { seq, action, at, deviceTime, reviewer, code, method, subject, format, count } = event;
  const { device, address, doctype, isClaim } = event;
  const user = event.user ?? undefined;
  const birth = event.fields?.find(({ field }) => field === 'createdAt');
  const who = { user, reviewer, ...(seesWhereabouts(access, user) && { device, address }) };
  const what = { action, kind: kindOf(action), doctype, code, method, subject, format, count };
  return {
    seq,
    at,
    deviceTime,
    isClaim,
    ...(!isUnsigned(access, event, doc) && who),
    ...what,
    ...(birth && { effect: birth.before === null ? 'made' : 'removed' }),
  };
}

/**
 * A sharer hears only of requests for documents that exist. So an asker is not told who dealt with
 * theirs, unless the request itself says. Nothing says whose one that is gone was.
 */
function isUnsigned(access: UserAccess, event: Entered, request?: Document): boolean {
  const { doctype, action, subject, user, fields = [] } = event;
  if (doctype !== REQUEST || access.isAdministrator || user === access.user) return false;
  if (request && request.user !== access.user) return false;
  if (action === 'answer') return !fields.some(({ field }) => field === 'answeredBy');
  return subject === 'answer' || action === 'discard';
}

function documentPart(access: UserAccess, event: Entered, doc?: Document): Partial<TrailEntry> {
  const { name } = event;
  const doctype = access.schema.get(event.doctype);
  if (name === undefined) return {};
  // Nothing says whose a document that is gone would be, so it takes the right on them all.
  const may = (right: 'read' | 'export'): boolean =>
    doc ? access.can(right, doc) : hasOnAll(access, right, event.doctype ?? '');
  if (!doctype || !may('read')) return { isWithheld: true };

  const ref = { doctype: doctype.name, name };
  const [before, after] = [sideOf(event, 'before'), sideOf(event, 'after')];
  const part = {
    name,
    title: storedTitle(access, doc ?? { ...before, ...after, ...ref }),
    text: event.recipients?.join(', '),
    ...(!doc && { isGone: true as const }),
    ...(!may('export') && { staysOnScreen: true as const }),
  };
  if (kindOf(event.action) === 'comment') {
    return {
      ...part,
      title: storedTitle(access, doc ?? ref),
      text: String(after.comment ?? before.comment),
    };
  }
  const edits = event.renamed
    ? [{ op: 'set', field: 'name', ...event.renamed } as const]
    : event.fields && editsBetween(access.schema, doctype, before, after);
  return withVisibleEdits({ ...part, edits }, readablePaths(access, doc ?? ref));
}

function sideOf({ fields = [] }: Entered, side: 'before' | 'after'): Values {
  const filled = fields.filter((change) => change[side] !== null);
  return Object.fromEntries(filled.map((change) => [change.field, change[side]]));
}
