import { keyOf, refOf } from '../../commands/links.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { Document, Ref } from '../../engine/document.ts';
import { shareRecord } from '../../engine/records.ts';
import { EMPTY_CHECKSUM, addDigest } from '../../protocol/digest.ts';
import type { Cursor, PullReply, PullRequest } from '../../protocol/pull.ts';
import { dismissNotices, noticesOf } from '../activity/notices.ts';
import { sentCopy } from '../activity/sent-copy.ts';
import { trailNewsFor } from '../audit-trail/trail-news.ts';
import { findEnrolment } from '../auth/enrolments.ts';
import type { Caller } from '../auth/sessions.ts';
import type { Company, Snapshot } from '../company/company.ts';
import { incomingFor } from '../oversight/incoming.ts';
import { type Stored, getStored, scanStored } from '../storage/documents.ts';
import { followLog, isInLog } from '../storage/log.ts';
import type { Db } from '../storage/tables.ts';
import { withGivenReports } from './given-reports.ts';
import { type Outlook, takeOutlook } from './outlook.ts';
import { Page } from './page.ts';
import { problemsOf } from './problems.ts';
import { countToReview } from './review-list.ts';

const ENTRIES_PER_PULL = 5_000;

/** What changed for this user since their cursor. Its cost follows the log, not the company. */
export async function pull(
  company: Company,
  request: PullRequest,
  caller: Caller,
): Promise<PullReply> {
  const { digest, doctypes } = company;
  const { dismissed = [] } = request;
  if (dismissed.length > 0) {
    await company.write(({ db }) => dismissNotices(db, caller.user, dismissed));
  }
  return company.read(async (snapshot) => {
    const { db, engine, head } = snapshot;
    const enrolment = caller.enrolment.id;
    const requests = await incomingFor(snapshot, caller);
    const incoming = { digest: digest(requests), list: requests };
    const outlook = takeOutlook(snapshot, caller.user, digest);
    const { access, views } = outlook;
    const inputs = await withGivenReports(db, access, outlook.inputs, digest);
    const forked = !(await isInLog(db, request.horizon ?? request.cursor));
    // The log is enough only where the user's access is as it was; the rest will be reconciled.
    const current = Object.keys(views).filter(
      (name) => !forked && request.views[name] === views[name],
    );
    const news = await newsSince(snapshot, request.cursor, access, current);
    const schema = { digest: company.schemaDigest, doctypes: [...doctypes] };
    const list = news.more ? undefined : await problemsOf(db, enrolment, access);
    const problems = list && { digest: digest(list), list };
    const own = await findEnrolment(db, enrolment);
    const unread = news.more ? undefined : await noticesOf(db, access);
    const notices = unread && { digest: unread.length > 0 ? digest(unread) : '', list: unread };
    return {
      user: caller.user,
      horizon: head,
      forked,
      views,
      ...news,
      schema: schema.digest === request.schema ? undefined : schema,
      inputs: inputs.digest === request.inputs ? undefined : inputs,
      received: own?.received ?? 0,
      awaitsReport: typeof own?.awaited === 'number' || undefined,
      problems: problems?.digest === request.problems ? undefined : problems,
      incoming: incoming.digest === request.incoming ? undefined : incoming,
      notices: notices?.digest === (request.notices ?? '') ? undefined : notices,
      trail: news.more ? undefined : await trailNewsFor(snapshot, outlook, request.trail, digest),
      toReview: await countToReview({ db, engine, access, enrolment, digest }),
      checksums:
        request.verify && !news.more ? await checksums(company, db, outlook, current) : undefined,
    };
  });
}

async function newsSince(
  { db, head }: Snapshot,
  since: Cursor,
  access: UserAccess,
  doctypes: readonly string[],
) {
  const page = new Page();
  const remove: Ref[] = [];
  const told = new Set<string>();
  /** A removal is sent only for what the user could see, or it would give away a name. */
  const tell = (ref: Ref, stored: Stored | undefined, wasVisible: boolean): void => {
    if (told.has(keyOf(ref)) || !doctypes.includes(ref.doctype)) return;
    const view = stored && sentCopy(access, stored);
    if (view) page.add(view);
    else if (wasVisible) remove.push(refOf(ref));
    if (view || wasVisible) told.add(keyOf(ref));
  };

  let entries = 0;
  const followed = doctypes.length > 0 ? [...doctypes, 'DocShare'] : [];
  for await (const entry of followLog(db, since.position, followed)) {
    const { before, current, activity, position, mark } = entry;
    tell(
      entry,
      current && { doc: current, activity },
      before !== undefined && access.can('select', before),
    );
    if (entry.doctype === 'DocShare') {
      for (const share of [before, current]) {
        const shared = share && sharedWith(access, share);
        if (shared) tell(shared, await getStored(db, shared), share === before);
      }
    }
    if (page.isFull || ++entries >= ENTRIES_PER_PULL) {
      return { put: page.documents, remove, cursor: { position, mark }, more: true };
    }
  }
  return { put: page.documents, remove, cursor: head, more: false };
}

/** The document that a share gives this user, if it is theirs. */
function sharedWith(access: UserAccess, doc: Document): Ref | undefined {
  const { user, team, everyone, shareDocType, shareName } = shareRecord(doc);
  const isTheirs = everyone || user === access.user || access.teams.includes(team ?? '');
  return isTheirs ? { doctype: shareDocType, name: shareName } : undefined;
}

async function checksums(
  company: Company,
  db: Db,
  { access }: Outlook,
  doctypes: readonly string[],
) {
  const sums: Record<string, string> = {};
  for (const doctype of doctypes) {
    let sum = EMPTY_CHECKSUM;
    for await (const stored of scanStored(db, doctype)) {
      const view = sentCopy(access, stored);
      if (view) sum = addDigest(sum, company.digest(view));
    }
    sums[doctype] = sum;
  }
  return sums;
}
