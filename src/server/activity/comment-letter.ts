import { refOf } from '../../commands/links.ts';
import { titleOf, titleOfLink } from '../../commands/titles.ts';
import type { Transaction } from '../company/transaction.ts';
import { pathTo } from '../mail/links.ts';
import type { Letter, Mail } from '../mail/mail.ts';
import type { Words } from '../mail/words.ts';
import { wantsNotice } from './notices.ts';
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

  const reader = { access: transaction.accessOf(recipient), company: transaction };
  const { by, text } = parseRow<'comments'>(row);
  const writer = await titleOfLink(reader, { doctype: 'User', name: by });
  const subject = words[reason](writer, await titleOf(reader, doc));
  return words.comment(subject, text, `${pathTo(doc)}#activity`);
}
