import { keyOf, refOf } from '../../commands/links.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { Document, Ref } from '../../engine/document.ts';
import { shareRecord } from '../../engine/records.ts';
import type { PullRequest } from '../../protocol/pull.ts';
import { sentCopy } from '../activity/sent-copy.ts';
import type { Snapshot } from '../company/company.ts';
import { type Stored, getStored } from '../storage/documents.ts';
import type { Cut } from '../storage/window.ts';
import { Page } from './page.ts';
import type { RecentLog } from './recent-log.ts';

const ENTRIES_PER_PULL = 5_000;

/** The doctypes that a device holds under its user's present access, and how much of each. */
export interface Held {
  readonly access: UserAccess;
  readonly doctypes: readonly string[];
  readonly cuts: ReadonlyMap<string, Cut>;
}

/** One page of what to put and remove, to bring those doctypes on from a cursor. */
export async function newsSince(
  { db, head }: Snapshot,
  log: RecentLog,
  { cursor, recheck = [] }: PullRequest,
  { access, doctypes, cuts }: Held,
) {
  const page = new Page();
  const remove: Ref[] = [];
  const told = new Set<string>();
  /** A removal is sent only for what the user knows of, or it would give away a name. */
  const tell = (ref: Ref, stored: Stored | undefined, isKnown: boolean): void => {
    if (told.has(keyOf(ref)) || !doctypes.includes(ref.doctype)) return;
    const isKept = stored && (cuts.get(ref.doctype)?.keeps(stored.doc) ?? true);
    const view = isKept && sentCopy(access, stored);
    if (view) page.add(view);
    else if (isKnown) remove.push(refOf(ref));
    if (view || isKnown) told.add(keyOf(ref));
  };
  for (const ref of recheck) tell(ref, await getStored(db, ref), true);

  let entries = 0;
  const followed = doctypes.length > 0 ? [...doctypes, 'DocShare'] : [];
  for await (const entry of log.after(db, cursor.position, followed)) {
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
