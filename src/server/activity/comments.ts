import type { Comment } from '../../commands/activity/entries.ts';
import type { CommentCommand, UncommentCommand } from '../../commands/command.ts';
import { refOf } from '../../commands/links.ts';
import type { Document } from '../../engine/document.ts';
import type { Transaction } from '../company/transaction.ts';
import { queueMail } from '../mail/queue.ts';
import { type Author, authored } from './history.ts';
import { addNotice, wantsNotice } from './notices.ts';
import { addEntry, findComment, readEntries, storeLatest } from './store.ts';

/** How far back in a thread someone still counts as taking part. */
const THREAD_LENGTH = 200;

/** Carries out a comment or its removal. The document's version stays, so nobody's work conflicts. */
export async function applyComment(
  transaction: Transaction,
  command: CommentCommand | UncommentCommand,
  doc: Document,
  { author, sendsMail }: { author: Author; sendsMail: boolean },
): Promise<void> {
  const { db } = transaction;
  const known = await findComment(db, doc, command.comment);
  const isNew = command.type === 'comment' && !known;
  const isRemoval = command.type === 'uncomment' && known;
  if (!isNew && !isRemoval) return;

  const position = await transaction.touch(doc);
  if (isNew) await add(transaction, command, doc, { author, sendsMail, position });
  if (isRemoval) await db.deleteFrom('activity').where('position', '=', known.position).execute();
  await storeLatest(transaction, doc);
  const text = { before: known?.text ?? null, after: isNew ? command.text.trim() : null };
  const fields = [{ field: 'comment', ...text }];
  await transaction.audit({ ...author, action: command.type, ...refOf(doc), fields });
}

async function add(
  transaction: Transaction,
  command: CommentCommand,
  doc: Document,
  { author, sendsMail, position }: { author: Author; sendsMail: boolean; position: number },
): Promise<void> {
  const mentions = [...new Set(command.mentions)];
  const told = new Map<string, 'mention' | 'thread'>();
  const unreached: string[] = [];
  for (const name of mentions.filter((each) => each !== author.user)) {
    // Someone whom the writer cannot pick answers as someone who does not exist.
    const account = await transaction.get({ doctype: 'User', name });
    const isKnown = account && transaction.accessOf(author.user).can('select', account);
    if (isKnown && (await wantsNotice(transaction, name, 'mention', doc)))
      told.set(name, 'mention');
    else unreached.push(name);
  }
  const earlier = await readEntries(transaction.db, doc, 'comments', { limit: THREAD_LENGTH });
  for (const name of new Set([doc.owner, ...earlier.flatMap(takingPart)])) {
    if (!name || name === author.user || mentions.includes(name)) continue;
    if (await wantsNotice(transaction, name, 'thread', doc)) told.set(name, 'thread');
  }

  await addEntry(transaction, doc, 'comments', {
    ...authored(transaction, author),
    position,
    id: command.comment,
    text: command.text.trim(),
    mentions,
    unreached: unreached.length > 0 ? unreached : undefined,
  });
  if (unreached.length > 0) await addNotice(transaction.db, author.user, position, 'unreached');
  for (const [name, reason] of told) {
    await addNotice(transaction.db, name, position, reason);
    if (sendsMail) await queueMail(transaction, name, { kind: 'comment', position, reason });
  }
}

function takingPart({ by, mentions, unreached = [] }: Comment): string[] {
  return [by, ...mentions.filter((name) => !unreached.includes(name))];
}
