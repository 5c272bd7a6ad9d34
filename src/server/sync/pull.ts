import type { PullReply, PullRequest } from '../../protocol/pull.ts';
import { dismissNotices, noticesOf } from '../activity/notices.ts';
import { trailNewsFor } from '../audit-trail/trail-news.ts';
import { findEnrolment } from '../auth/enrolments.ts';
import type { Caller } from '../auth/sessions.ts';
import type { Company, Snapshot } from '../company/company.ts';
import { incomingFor } from '../oversight/incoming.ts';
import { isInLog } from '../storage/log.ts';
import { checksumsOf } from './checksums.ts';
import { withGivenReports } from './given-reports.ts';
import { newsSince } from './news.ts';
import { takeOutlook, viewsWithin } from './outlook.ts';
import { problemsOf } from './problems.ts';
import { countToReview } from './review-list.ts';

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
  const answer = async (snapshot: Snapshot): Promise<PullReply> => {
    const { db, engine, head } = snapshot;
    const enrolment = caller.enrolment.id;
    const requests = await incomingFor(snapshot, caller);
    const incoming = { digest: digest(requests), list: requests };
    const outlook = takeOutlook(snapshot, caller.user, digest);
    const { access } = outlook;
    const { views, cuts } = viewsWithin(outlook, request.window);
    const inputs = await withGivenReports(db, access, outlook.inputs, digest);
    const forked = !(await isInLog(db, request.horizon ?? request.cursor));
    // The log is enough only where the user's access is as it was; the rest will be reconciled.
    const current = Object.keys(views).filter(
      (name) => !forked && request.views[name] === views[name],
    );
    const held = { access, doctypes: current, cuts };
    const news = await newsSince(snapshot, request, held);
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
      partial: [...cuts.keys()],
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
      checksums: request.verify && !news.more ? await checksumsOf(db, held, digest) : undefined,
    };
  };
  return request.verify ? company.readAtLength(answer) : company.read(answer);
}
