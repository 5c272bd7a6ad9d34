import { settled } from '../../commands/conflicts.ts';
import { refOf } from '../../commands/links.ts';
import { making } from '../../commands/subject.ts';
import { wantedBy } from '../../commands/wanted.ts';
import { fail } from '../../errors/failure.ts';
import { dependantsOf } from '../../protocol/dependants.ts';
import type { Problem } from '../../protocol/problem.ts';
import type { ReviewList } from '../../protocol/review.ts';
import type {
  CorrectionCalls,
  Reopened,
  ReviewView,
  SyncCalls,
  WaitingEntry,
} from '../api/sync.ts';
import { blank, open } from '../queries/open.ts';
import { titleOfLink } from '../queries/titles.ts';
import type { Session } from '../session/session.ts';
import { problemViews, seenDocument, titlesFor } from '../sync/problem-views.ts';
import type { Desk } from '../workspace/desk.ts';
import type { OnDocument } from './older-documents.ts';
import { corrected } from './review-corrections.ts';
import { newName } from './save.ts';

const WAITING_SHOWN = 50;

export function syncCalls(session: Session, onDocument: OnDocument): SyncCalls & CorrectionCalls {
  const { workspace, connection, drafts } = session;
  return {
    waiting: () => workspace.use(waiting),
    problems: () => workspace.use(problemViews),
    async retry(ids) {
      // A refusal of one must not leave the others half sent.
      if (ids.length > 1) await workspace.rehearse()((desk) => renewAll(desk, ids));
      await workspace.use(async (desk) => {
        const asTheyAre = await renewAll(desk, ids);
        if (asTheyAre.length > 0) await desk.settle('retry', asTheyAre);
      });
    },
    discard: (ids) => workspace.use((desk) => desk.settle('discard', ids)),
    settleConflicts: (id, choices) =>
      workspace.use(async (desk) => {
        const { command, judgedAt } = desk.problem(id);
        if (command?.type !== 'update') fail('problem-changed');
        // Whatever others did after the refusal is still theirs to conflict with.
        await desk.run(settled(command, choices, judgedAt), {}, id);
      }),
    chooseName: (id, typed) =>
      workspace.use(async (desk) => {
        const command = desk.problem(id).command ?? fail('problem-changed');
        const name = newName(desk, desk.doctype(command.doctype), typed);
        await desk.run(making(command, name), {}, id);
      }),
    reopen: (id) => workspace.use((desk) => reopened(desk, desk.problem(id))),
    async reopenInReview(enrolment, id) {
      const { items } = await connection.post('review-list', {});
      const wanted = items.filter((each) => each.enrolment === enrolment && each.id === id);
      const command = wanted[0]?.command;
      return onDocument(command?.type === 'update' ? command : undefined, async (desk) => {
        const [item] = await reviewViews(desk, { items: wanted, more: false });
        if (!item || item.isPartial) fail('problem-changed');
        return { ...(await reopened(desk, item)), item };
      });
    },
    async correctInReview({ enrolment, id, digest, command }, form) {
      const correction = await workspace.use((desk) => corrected(desk, command, form));
      await connection.post('review', {
        action: 'apply',
        enrolment,
        items: [{ id, digest }],
        ...correction,
      });
      if (form.draft !== undefined) await drafts.set(form.draft, undefined);
      return refOf(correction.corrected);
    },
    async reviewList() {
      const list = await connection.post('review-list', {});
      return { ...list, items: await workspace.use((desk) => reviewViews(desk, list)) };
    },
    review: (request) => connection.post('review', request),
  };
}

async function reopened(desk: Desk, problem: Problem): Promise<Reopened> {
  const command = problem.command ?? fail('problem-changed');
  const isNew = command.type === 'create';
  const opened = await (isNew ? blank(desk, command.doctype) : open(desk, command));
  const titles = { ...opened.titles, ...(await titlesFor(desk, command)) };
  const values = { ...wantedBy(command, opened.doc), name: command.name };
  return { opened: { ...opened, titles }, values, problem };
}

async function waiting(desk: Desk): Promise<WaitingEntry[]> {
  const known = new Map(desk.replica.parts.problems.map(({ id, command }) => [id, command]));
  const entries: WaitingEntry[] = [];
  for (const entry of desk.unsent.slice(0, WAITING_SHOWN)) {
    const { id, at } = entry;
    const [action, command] =
      'action' in entry
        ? [entry.action, known.get(entry.entries[0] ?? '')]
        : [undefined, entry.command];
    entries.push({ id, at, action, command, titles: await titlesFor(desk, command) });
  }
  return entries;
}

/** Saves anew the commands that need it, and returns the problems that can go again as they are. */
async function renewAll(desk: Desk, ids: readonly string[]): Promise<string[]> {
  const problems = [...new Set(ids)].map((id) => desk.problem(id));
  const asTheyAre: string[] = [];
  for (const problem of problems) {
    const command = await renewed(desk, problem);
    if (command) await desk.run(command, {}, problem.id);
    else asTheyAre.push(problem.id);
  }
  return asTheyAre;
}

/** The command to send in its place, where the one that the server keeps could never go through. */
async function renewed(desk: Desk, { command, error }: Problem) {
  if (error?.code === 'entry-damaged') return command ?? fail('entry-damaged');
  if (error?.code !== 'changed-meanwhile' || !command || !('base' in command)) return undefined;
  return { ...command, base: (await seenDocument(desk, command))?.version ?? command.base };
}

async function reviewViews(desk: Desk, { items }: ReviewList): Promise<ReviewView[]> {
  const views: ReviewView[] = [];
  for (const item of items) {
    const author = await titleOfLink(desk, { doctype: 'User', name: item.author });
    const siblings = items.filter(({ enrolment }) => enrolment === item.enrolment);
    views.push({
      ...item,
      dependants: dependantsOf(item.id, siblings).map(({ id }) => id),
      titles: { ...(await titlesFor(desk, item.command)), [`User/${item.author}`]: author },
    });
  }
  return views;
}
