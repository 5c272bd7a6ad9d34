import {
  ACTIVITY,
  type Activity,
  type Comment,
  type HistoryEntry,
  type Latest,
} from '../../commands/activity/entries.ts';
import { historyOf } from '../../commands/activity/history-of.ts';
import { visibleComments, visibleHistory } from '../../commands/activity/visible.ts';
import { keyOf, refOf } from '../../commands/links.ts';
import type { Ref } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { Timeline } from '../api/activity.ts';
import type { Desk } from '../workspace/desk.ts';
import { titlesInEntries, usersIn } from './titles.ts';

/** What the server sent on request, in place of what travels with the document. */
export type Fetched<Item> = Latest<Item> | 'offline' | undefined;

export async function historyTimeline(
  desk: Desk,
  ref: Ref,
  fetched: Fetched<HistoryEntry>,
): Promise<Timeline<HistoryEntry>> {
  const { doc, held, steps } = await standingOf(desk, ref);
  const confirmed = typeof fetched === 'object' ? fetched : held.history;
  const by = desk.company.author.user;
  const unsent = steps.flatMap(({ command, changes, at }) =>
    historyOf(desk.schema, command.type, changes)
      .filter(({ on }) => keyOf(on) === keyOf(ref))
      .map(({ event }) => ({ ...event, by, at })),
  );
  const { createdBy = '', createdAt = '', version } = doc;
  const items = visibleHistory(desk.access, doc, [
    ...unsent.toReversed(),
    ...(confirmed?.items ?? []),
    { kind: 'create', by: createdBy, at: createdAt, position: version && 0 },
  ]);
  const entries = items.map((item) => ({ ...item, doctype: ref.doctype }));
  const holders = items.map(({ share }) => share?.user);
  const titles = await titlesInEntries(desk, entries, [...usersIn(items), ...holders]);
  return { items, hasOlder: !!confirmed?.hasOlder, isOffline: fetched === 'offline', titles };
}

export async function commentTimeline(
  desk: Desk,
  ref: Ref,
  fetched: Fetched<Comment>,
): Promise<Timeline<Comment>> {
  const { held, steps } = await standingOf(desk, ref);
  const confirmed = typeof fetched === 'object' ? fetched : held.comments;
  const comments = new Map(confirmed?.items.toReversed().map((each) => [each.id, each]));
  for (const { command, at } of steps) {
    if (command.type === 'uncomment') comments.delete(command.comment);
    if (command.type !== 'comment' || comments.has(command.comment)) continue;
    const { comment: id, text, mentions } = command;
    comments.set(id, { id, text: text.trim(), mentions, by: desk.company.author.user, at });
  }
  const items = visibleComments(desk.access, [...comments.values()].toReversed());
  const mentioned = items.flatMap(({ mentions }) => mentions);
  const titles = await titlesInEntries(desk, [], [...usersIn(items), ...mentioned]);
  return { items, hasOlder: !!confirmed?.hasOlder, isOffline: fetched === 'offline', titles };
}

async function standingOf({ access, company, replica }: Desk, ref: Ref) {
  const doc = await company.get(ref);
  if (!doc || !access.can('read', doc)) fail('not-found', refOf(ref));
  const steps = company.stepsAbout(ref);
  // One that was deleted and made anew has nothing of its namesake's past.
  const shelf = doc.version === undefined ? undefined : await replica.shelf(ref.doctype);
  return { doc, steps, held: (shelf?.get(ref.name)?.[ACTIVITY] ?? {}) as Activity };
}
