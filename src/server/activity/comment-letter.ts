import { refOf } from '../../commands/links.ts';
import { textOf } from '../../engine/document.ts';
import { viewOf } from '../../engine/view.ts';
import type { Transaction } from '../company/transaction.ts';
import type { Letter, Mail } from '../mail/mail.ts';
import type { Words } from '../mail/words.ts';
import { titleFor, wantsNotice } from './notices.ts';
import { parseRow } from './store.ts';

/** Nothing, if by now the comment is gone, or its document is closed to them, or they want none. */
export async function commentLetter(
  { transaction, words }: { transaction: Transaction; words: Words },
  recipient: string,
  { position, reason }: Extract<Mail, { kind: 'comment' }>,
): Promise<Letter | undefined> {
  const row = await transaction.db
    .selectFrom('activity')
    .selectAll()
    .where('position', '=', position)
    .executeTakeFirst();
  const doc = row && (await transaction.get(refOf(row)));
  if (!doc || !(await wantsNotice(transaction, recipient, reason, doc))) return undefined;

  const access = transaction.accessOf(recipient);
  const { by, text } = parseRow<'comments'>(row);
  const account = await transaction.get({ doctype: 'User', name: by });
  const writer = textOf(account && viewOf(access, account), 'fullName') ?? by;
  const path = `/edit/${encodeURIComponent(doc.doctype)}/${encodeURIComponent(doc.name)}#activity`;
  return words.comment(words[reason](writer, titleFor(access, doc)), text, path);
}
