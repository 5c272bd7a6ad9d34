import { refOf } from '../../commands/links.ts';
import { titleOf } from '../../commands/titles.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { Document, Ref } from '../../engine/document.ts';
import { type CommentNotice, NOTICES_SHOWN } from '../../protocol/activity.ts';
import type { Transaction } from '../company/transaction.ts';
import { getDocument, parseDocument } from '../storage/documents.ts';
import type { Db } from '../storage/tables.ts';
import { parseRow } from './store.ts';

const UNREAD_KEPT = 200;
const EXCERPT = /^.{0,160}/su;
const PREFERENCE = { mention: 'allowedInMentions', thread: 'threadNotify' } as const;

/** Asked when a comment arrives, and again before its mail goes. */
export async function wantsNotice(
  transaction: Transaction,
  user: string,
  reason: keyof typeof PREFERENCE,
  doc: Document,
): Promise<boolean> {
  const account = await transaction.get({ doctype: 'User', name: user });
  return !!account?.[PREFERENCE[reason]] && transaction.accessOf(user).can('read', doc);
}

export async function addNotice(
  db: Db,
  user: string,
  position: number,
  kind: CommentNotice['kind'],
): Promise<void> {
  await db.insertInto('notices').values({ user_name: user, position, kind }).execute();
  const firstTooOld = db
    .selectFrom('notices')
    .select('position')
    .where('user_name', '=', user)
    .orderBy('position', 'desc')
    .limit(1)
    .offset(UNREAD_KEPT);
  await db
    .deleteFrom('notices')
    .where('user_name', '=', user)
    .where('position', '<=', firstTooOld)
    .execute();
}

export async function dismissNotices(db: Db, user: string, ids: readonly number[]): Promise<void> {
  await db
    .deleteFrom('notices')
    .where('user_name', '=', user)
    .where('position', 'in', ids)
    .execute();
}

/** A user's unread notices, newest first, about the documents that they may read at this moment. */
export async function noticesOf(db: Db, access: UserAccess): Promise<CommentNotice[]> {
  const rows = await db
    .selectFrom('notices')
    .innerJoin('activity', 'activity.position', 'notices.position')
    .innerJoin('documents', (join) =>
      join
        .onRef('documents.doctype', '=', 'activity.doctype')
        .onRef('documents.name', '=', 'activity.name'),
    )
    .select(['kind', 'activity.position', 'activity.user_name', 'entry', 'data'])
    .where('notices.user_name', '=', access.user)
    .orderBy('notices.position', 'desc')
    .execute();
  const reader = { access, company: { get: (ref: Ref) => getDocument(db, ref) } };
  const notices: CommentNotice[] = [];
  for (const { kind, data, ...row } of rows) {
    const doc = parseDocument(data);
    if (!access.can('read', doc)) continue;
    const { position: id, by, at, text, unreached } = parseRow<'comments'>(row);
    const start = EXCERPT.exec(text)?.[0] ?? '';
    const excerpt = start === text ? text : `${start}…`;
    const notice = { id, kind, ...refOf(doc), title: await titleOf(reader, doc), by, at, excerpt };
    notices.push(kind === 'unreached' ? { ...notice, unreached: unreached?.slice() } : notice);
    if (notices.length === NOTICES_SHOWN) break;
  }
  return notices;
}
