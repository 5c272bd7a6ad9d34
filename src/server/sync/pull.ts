import { KeywardError, fail } from '../../errors/failure.ts';
import type { PullReply, PullRequest } from '../../protocol/pull.ts';
import { dismissNotices, noticesOf } from '../activity/notices.ts';
import { trailNewsFor } from '../audit-trail/trail-news.ts';
import type { Caller } from '../auth/sessions.ts';
import type { Company, Snapshot } from '../company/company.ts';
import { together } from '../company/together.ts';
import { incomingFor } from '../oversight/incoming.ts';
import { checksumsOf } from './checksums.ts';
import { withGivenReports } from './given-reports.ts';
import { glanceAt } from './glance.ts';
import { newsSince } from './news.ts';
import { takeOutlook, viewsWithin } from './outlook.ts';
import { problemsOf } from './problems.ts';
import { RecentLog } from './recent-log.ts';
import { countToReview } from './review-list.ts';

interface Asked {
  readonly request: PullRequest;
  readonly caller: Caller;
}

/** What changed for this user since their cursor. Its cost follows the log, not the company. */
export async function pull(
  company: Company,
  request: PullRequest,
  caller: Caller,
): Promise<PullReply> {
  const { dismissed = [] } = request;
  if (dismissed.length > 0) {
    await company.write(({ db }) => dismissNotices(db, caller.user, dismissed));
  }
  const asked = { request, caller };
  if (!request.verify) return pullTogether(company, asked);
  return company.readAtLength(async (snapshot) =>
    replyTo(asked, snapshot, await commonTo([asked], snapshot), company),
  );
}

/** They share a snapshot, and each is answered as soon as it is done. */
const pullTogether = together<Asked, PullReply>((company, batch, admitNext) =>
  company.read(async (snapshot) => {
    const asked = batch.map(({ question }) => question);
    const common = await commonTo(asked, snapshot);
    const holding = new Set(asked);
    const answer = async ({ question, resolve, reject }: (typeof batch)[number]) => {
      const releaseEngine = (): void => {
        if (!holding.delete(question) || holding.size > 0) return;
        snapshot.releaseEngine();
        admitNext();
      };
      try {
        resolve(await replyTo(question, { ...snapshot, releaseEngine }, common, company));
      } catch (error) {
        if (!(error instanceof KeywardError)) throw error;
        reject(error);
      } finally {
        releaseEngine();
      }
    };
    // Any other error goes out through the read, which tells an outage from a fault.
    const ends = await Promise.allSettled(batch.map(answer));
    for (const end of ends) if (end.status === 'rejected') throw end.reason;
  }),
);

async function commonTo(asked: readonly Asked[], snapshot: Snapshot) {
  const enrolments = asked.map(({ caller }) => caller.enrolment.id);
  return { glances: await glanceAt(snapshot.db, enrolments), log: await RecentLog.of(snapshot) };
}

async function replyTo(
  { request, caller }: Asked,
  snapshot: Snapshot,
  { glances, log }: Awaited<ReturnType<typeof commonTo>>,
  { digest, doctypes, schemaDigest }: Company,
): Promise<PullReply> {
  const { db, engine, head } = snapshot;
  const enrolment = caller.enrolment.id;
  const own = glances.find(({ id }) => id === enrolment) ?? fail('session-ended');
  const requests = own.request ? await incomingFor(snapshot, caller) : [];
  const incoming = { digest: digest(requests), list: requests };
  const outlook = takeOutlook(snapshot, caller.user, digest);
  const { access } = outlook;
  const { views, cuts } = viewsWithin(outlook, request.window);
  const inputs = await withGivenReports(db, access, outlook.inputs, digest);
  const forked = !(await log.has(db, request.horizon ?? request.cursor));
  // The log is enough only where the user's access is as it was; the rest will be reconciled.
  const current = Object.keys(views).filter(
    (name) => !forked && request.views[name] === views[name],
  );
  const held = { access, doctypes: current, cuts };
  const reply: PullReply = {
    ...(await newsSince(snapshot, log, request, held)),
    user: caller.user,
    horizon: head,
    forked,
    received: own.received,
    awaitsReport: own.awaited !== null || undefined,
    views,
    partial: [...cuts.keys()],
    schema:
      schemaDigest === request.schema
        ? undefined
        : { digest: schemaDigest, doctypes: [...doctypes] },
    inputs: inputs.digest === request.inputs ? undefined : inputs,
    incoming: incoming.digest === request.incoming ? undefined : incoming,
    toReview: own.work ? await countToReview({ db, engine, access, enrolment, digest }) : 0,
  };
  if (reply.more) return reply;

  const list = own.work ? await problemsOf(db, enrolment, access) : [];
  const problems = { digest: digest(list), list };
  const unread = own.notice ? await noticesOf(db, access) : [];
  const notices = { digest: unread.length > 0 ? digest(unread) : '', list: unread };
  return {
    ...reply,
    problems: problems.digest === request.problems ? undefined : problems,
    notices: notices.digest === (request.notices ?? '') ? undefined : notices,
    trail: await trailNewsFor(snapshot, outlook, request.trail, digest),
    checksums: request.verify ? await checksumsOf(db, held, digest) : undefined,
  };
}
