import type { Latest } from '../../commands/activity/entries.ts';
import { refOf } from '../../commands/links.ts';
import { fail, hasCode } from '../../errors/failure.ts';
import { withoutDocument } from '../../protocol/trail.ts';
import { unreadNotices } from '../activity/notices.ts';
import { type Fetched, commentTimeline, historyTimeline } from '../activity/timelines.ts';
import { trailView } from '../activity/trail.ts';
import type { ActivityCalls } from '../api/activity.ts';
import type { LinkOption } from '../api/documents.ts';
import { linkOptions } from '../queries/link-options.ts';
import type { Session } from '../session/session.ts';
import type { Desk } from '../workspace/desk.ts';

const TRAIL_SHOWN = 50;
const TRAIL_EXPORTED = 50_000;
const MENTIONS_OFFERED = 6;

export function activityCalls(session: Session): ActivityCalls {
  const { workspace, connection } = session;
  return {
    async history(ref, pages = 0) {
      const fetched = await fetchPages(pages, (before) =>
        connection.post('history', { ...refOf(ref), before }),
      );
      return workspace.use((desk) => historyTimeline(desk, ref, fetched));
    },
    async comments(ref, pages = 0) {
      const fetched = await fetchPages(pages, (before) =>
        connection.post('comments', { ...refOf(ref), before }),
      );
      return workspace.use((desk) => commentTimeline(desk, ref, fetched));
    },
    async addComment(ref, text, mentions = []) {
      const written = { ...refOf(ref), comment: crypto.randomUUID(), text, mentions };
      await workspace.use((desk) => desk.run({ type: 'comment', ...written }));
    },
    async removeComment(ref, comment) {
      await workspace.use((desk) => desk.run({ type: 'uncomment', ...refOf(ref), comment }));
    },
    mentionable: (search) => workspace.use((desk) => mentionable(desk, search)),
    commentNotices: () => workspace.use(unreadNotices),
    dismissNotices: (ids) => workspace.dismissNotices(ids),

    trail: (filter, pages = 0) =>
      trailView(session, {
        filter,
        limit: Math.max(pages, 1) * TRAIL_SHOWN,
        requests: pages,
      }),
    async trailForExport(filter, format) {
      await workspace.use(({ access, guard }) =>
        guard(
          { type: 'export' },
          () => access.has('ACTION_TABLE_ExportData') || fail('trail-export-closed'),
        ),
      );
      const ask = { filter, limit: TRAIL_EXPORTED, requests: Infinity };
      const view = await trailView(session, ask);
      const entries = view.entries.map((each) =>
        each.staysOnScreen ? withoutDocument(each) : each,
      );
      const count = entries.length;
      await workspace.use((desk) =>
        desk.record({ action: 'export', subject: 'audit-trail', format, count }),
      );
      return { ...view, entries };
    },

    noteChangesExported: (count) =>
      workspace.use((desk) =>
        desk.record({ action: 'export', subject: 'unapplied-changes', format: 'json', count }),
      ),
    noteClosedScreen: (lack) =>
      workspace.use(async ({ access, schema, record }) => {
        const refusal = { action: 'refusal', code: 'forbidden' } as const;
        if ('screen' in lack) {
          if (access.screens.some((screen) => screen === lack.screen)) return;
          await record({ ...refusal, subject: lack.screen });
        } else if (schema.get(lack.doctype) && !access.canAny(lack.right, lack.doctype)) {
          await record({ ...refusal, subject: lack.right, doctype: lack.doctype });
        }
      }),
  };
}

async function fetchPages<Item>(
  pages: number,
  ask: (before: number | undefined) => Promise<{ items: Item[]; next?: number }>,
): Promise<Fetched<Item>> {
  let latest: Latest<Item> | undefined;
  let before: number | undefined;
  try {
    for (let page = 0; page < pages && (!latest || latest.hasOlder); page++) {
      const { items, next } = await ask(before);
      const all = [...(latest?.items ?? []), ...items];
      latest = next === undefined ? { items: all } : { items: all, hasOlder: true };
      before = next;
    }
  } catch (error) {
    if (!hasCode(error, 'offline')) throw error;
    return 'offline';
  }
  return latest;
}

async function mentionable(desk: Desk, search: string): Promise<LinkOption[]> {
  const { access, company } = desk;
  const offered: LinkOption[] = [];
  for (const option of await linkOptions(desk, { target: 'User', search, limit: Infinity })) {
    const user = await company.get({ doctype: 'User', name: option.name });
    if (!user || user.name === access.user) continue;
    const readable = access.fields('read', user);
    const declines = ['enabled', 'allowedInMentions'].some(
      (flag) => readable.includes(flag) && !user[flag],
    );
    if (!declines && offered.push(option) === MENTIONS_OFFERED) break;
  }
  return offered;
}
