import { readablePaths, withVisibleEdits } from '../../commands/activity/visible.ts';
import { hasOnAll } from '../../commands/rights.ts';
import { fail, hasCode } from '../../errors/failure.ts';
import { fold } from '../../formats/fold.ts';
import {
  TRAIL_PAGE,
  type TrailEntry,
  type TrailFilter,
  seesWhereabouts,
  trailMatcher,
  withoutDocument,
} from '../../protocol/trail.ts';
import type { TrailView } from '../api/activity.ts';
import type { Session } from '../session/session.ts';
import type { Desk } from '../workspace/desk.ts';
import { titlesInEntries, usersIn } from './titles.ts';

export interface TrailAsk {
  readonly filter: TrailFilter;
  readonly limit: number;
  /** The most that are made. A search may find nothing in one, and more in the next. */
  readonly requests: number;
}

type Found = Omit<TrailView, 'titles'>;

export async function trailView(session: Session, ask: TrailAsk): Promise<TrailView> {
  const { workspace } = session;
  await workspace.use(
    ({ access }) => access.screens.includes('AuditTrail') || fail('trail-closed'),
  );
  const fetched = await fromServer(session, ask).catch((error: unknown) => {
    if (!hasCode(error, 'offline')) throw error;
  });
  return workspace.use(async (desk) => {
    const found = fetched ?? (await fromVault(desk, ask));
    return { ...found, titles: await titlesInEntries(desk, found.entries, usersIn(found.entries)) };
  });
}

async function fromServer({ connection }: Session, ask: TrailAsk): Promise<Found | undefined> {
  const { filter, limit, requests } = ask;
  const entries: TrailEntry[] = [];
  let before: number | undefined;
  for (let made = 1; made <= requests; made++) {
    const size = Math.min(TRAIL_PAGE, limit - entries.length);
    const reply = await connection.post('trail', { filter, before, limit: size });
    entries.push(...reply.entries);
    before = reply.next;
    if (before === undefined || entries.length >= limit || made === requests) {
      const hasOlder = before !== undefined;
      return { entries, hasOlder, isFromDevice: false, archived: reply.archivedUpTo };
    }
  }
  return undefined;
}

async function fromVault(desk: Desk, { filter, limit }: TrailAsk): Promise<Found> {
  const matches = trailMatcher(filter, fold);
  const entries: TrailEntry[] = [];
  for (const held of desk.replica.parts.trail) {
    const entry = await asOfNow(desk, held);
    if (matches(entry) && entries.push(entry) > limit) break;
  }
  const hasOlder = entries.length > limit;
  return { entries: entries.slice(0, limit), hasOlder, isFromDevice: true, archived: 0 };
}

/** A period may have ended since the server sent it. */
async function asOfNow({ access, company }: Desk, held: TrailEntry): Promise<TrailEntry> {
  const { doctype = '', name } = held;
  const entry = seesWhereabouts(access, held.user)
    ? held
    : { ...held, device: undefined, deviceName: undefined, address: undefined };
  if (name === undefined) return entry;
  const doc = entry.isGone ? undefined : await company.get({ doctype, name });
  const may = (right: 'read' | 'export'): boolean =>
    doc ? access.can(right, doc) : hasOnAll(access, right, doctype);
  if (!may('read')) return withoutDocument(entry);
  const visible = withVisibleEdits(entry, readablePaths(access, doc ?? { doctype, name }));
  return may('export') ? visible : { ...visible, staysOnScreen: true };
}
