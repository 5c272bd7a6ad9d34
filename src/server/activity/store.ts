import { abridged } from '../../commands/activity/abridge.ts';
import type { Activity, Comment, HistoryEntry, Latest } from '../../commands/activity/entries.ts';
import { refOf } from '../../commands/links.ts';
import type { Ref } from '../../engine/document.ts';
import type { CommentNotice } from '../../protocol/activity.ts';
import type { Transaction } from '../company/transaction.ts';
import type { Db } from '../storage/tables.ts';

export interface ActivityTables {
  /** History and comments. Unlike the audit trail, they follow a rename, and go with their document. */
  activity: {
    /** In the log. */
    position: number;
    doctype: string;
    name: string;
    list: keyof Lists;
    user_name: string;
    comment_id: string | null;
    entry: string;
  };
  /** Unread ones only. */
  notices: { user_name: string; position: number; kind: CommentNotice['kind'] };
  /** Audit entries under such a name, up to this one, are not about the document that has it now. */
  vacated_names: { doctype: string; name: string; audit_seq: number };
}

export interface Lists {
  history: HistoryEntry;
  comments: Comment;
}

type Row = Pick<ActivityTables['activity'], 'position' | 'user_name' | 'entry'>;

/** What travels with each document to a device. */
const KEPT = { history: 10, editsEach: 12, comments: 20, commentCharacters: 10_000 };

export function parseRow<List extends keyof Lists>({ position, user_name, entry }: Row) {
  return { ...(JSON.parse(entry) as Lists[List]), position, by: user_name };
}

/** Resolves with the entry as it will be read. */
export async function addEntry<List extends keyof Lists>(
  { writer }: Transaction,
  ref: Ref,
  list: List,
  { position, by, ...entry }: Lists[List] & { position: number },
) {
  const comment_id = 'id' in entry ? String(entry.id) : null;
  const row = { position, list, user_name: by, comment_id, entry: JSON.stringify(entry) };
  await writer.insert('activity', { ...refOf(ref), ...row });
  return parseRow<List>(row);
}

/** Newest first, and unfiltered. */
export async function readEntries<List extends keyof Lists>(
  db: Db,
  ref: Ref,
  list: List,
  { limit, before = Number.MAX_SAFE_INTEGER }: { limit: number; before?: number },
) {
  const rows = await db
    .selectFrom('activity')
    .select(['position', 'user_name', 'entry'])
    .where((where) => where.and({ ...refOf(ref), list }))
    .where('position', '<', before)
    .orderBy('position', 'desc')
    .limit(limit)
    .execute();
  return rows.map((row) => parseRow<List>(row));
}

export async function findComment(db: Db, ref: Ref, id: string) {
  const row = await db
    .selectFrom('activity')
    .select(['position', 'user_name', 'entry'])
    .where((where) => where.and({ ...refOf(ref), list: 'comments', comment_id: id }))
    .executeTakeFirst();
  return row && parseRow<'comments'>(row);
}

/** Sets a document's newest entries beside it, where a pull or a reconcile finds them for nothing. */
export async function storeLatest({ db, documents }: Transaction, ref: Ref): Promise<void> {
  const history = await readEntries(db, ref, 'history', { limit: KEPT.history + 1 });
  const comments = await readEntries(db, ref, 'comments', { limit: KEPT.comments + 1 });
  let characters = 0;
  const fitting = comments.filter(
    ({ text }) => (characters += text.length) <= KEPT.commentCharacters,
  );
  const activity: Activity = {
    history: latest(
      history.slice(0, KEPT.history).map((entry) => abridged(entry, KEPT.editsEach)),
      history.length,
    ),
    comments: latest(fitting.slice(0, KEPT.comments), comments.length),
  };
  await documents.setActivity(ref, JSON.stringify(activity));
}

/** The same as `storeLatest`, when one entry of history is all that is new. It reads nothing. */
export async function prependHistory({ documents }: Transaction, ref: Ref, entry: HistoryEntry) {
  const { history, comments } = JSON.parse((await documents.activityOf(ref)) ?? '{}') as Activity;
  const items = [abridged(entry, KEPT.editsEach), ...(history?.items ?? [])];
  const found = items.length + (history?.hasOlder ? 1 : 0);
  const activity: Activity = { history: latest(items.slice(0, KEPT.history), found), comments };
  await documents.setActivity(ref, JSON.stringify(activity));
}

function latest<Item>(items: Item[], found: number): Latest<Item> | undefined {
  if (found === 0) return undefined;
  return found > items.length ? { items, hasOlder: true } : { items };
}
