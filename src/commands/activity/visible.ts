/** The one filter on a document's past. The server sends through it, and a device shows through it. */
import type { UserAccess } from '../../engine/access.ts';
import type { DocumentLike } from '../../engine/document.ts';
import { pathOf } from '../conflicts.ts';
import { hasOnAll } from '../rights.ts';
import type { Activity, Comment, Edited, FieldEdit, HistoryEntry, Latest } from './entries.ts';

/** The paths whose past a user may see: those that they may read today. */
export function readablePaths(access: UserAccess, doc: DocumentLike): ReadonlySet<string> {
  return new Set(['name', 'owner', 'ownerTeam', ...access.fields('read', doc)]);
}

export function withVisibleEdits<Entry extends Edited>(
  entry: Entry,
  readable: ReadonlySet<string>,
): Entry {
  const edits = entry.edits
    ?.filter((edit) => readable.has(pathOf(edit)))
    .map((edit): FieldEdit => {
      if (!('values' in edit)) return edit;
      const shown = Object.entries(edit.values).filter(([column]) =>
        readable.has(`${edit.table}.${column}`),
      );
      return { ...edit, values: Object.fromEntries(shown) };
    });
  const abridged = entry.abridged?.filter((path) => readable.has(path));
  return { ...entry, edits, abridged: abridged?.length ? abridged : undefined };
}

/** For a document that the user may read. An edit of hidden fields alone leaves no entry. */
export function visibleHistory(
  access: UserAccess,
  doc: DocumentLike,
  entries: readonly HistoryEntry[],
): HistoryEntry[] {
  // Most histories only tell of a submission.
  const hasEdits = entries.some(({ edits, abridged }) => edits ?? abridged);
  const readable = hasEdits ? readablePaths(access, doc) : new Set<string>();
  return entries
    .filter((entry) => maySeeShare(access, entry))
    .map((entry) => withVisibleEdits(entry, readable))
    .filter(({ edits, abridged }) => !edits || edits.length > 0 || abridged);
}

/** Reading a document gives no right to other people's shares of it. */
function maySeeShare(access: UserAccess, { share, by }: HistoryEntry): boolean {
  if (!share || by === access.user || hasOnAll(access, 'read', 'DocShare')) return true;
  if (share.team !== undefined) return access.teams.includes(share.team);
  return share.user === undefined ? access.profile.status === 'member' : share.user === access.user;
}

export function visibleComments({ user }: UserAccess, comments: readonly Comment[]): Comment[] {
  return comments.map((each) => (each.by === user ? each : { ...each, unreached: undefined }));
}

export function visibleActivity(
  access: UserAccess,
  doc: DocumentLike,
  { history, comments }: Activity,
): Activity | undefined {
  if (!access.can('read', doc)) return undefined;
  const visible = {
    history: through(history, (items) => visibleHistory(access, doc, items)),
    comments: through(comments, (items) => visibleComments(access, items)),
  };
  return visible.history || visible.comments ? visible : undefined;
}

function through<Item>(
  latest: Latest<Item> | undefined,
  filter: (items: readonly Item[]) => Item[],
): Latest<Item> | undefined {
  const items = latest ? filter(latest.items) : [];
  return items.length > 0 || latest?.hasOlder ? { ...latest, items } : undefined;
}
