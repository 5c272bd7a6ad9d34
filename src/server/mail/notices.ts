import type { Change } from '../../commands/context.ts';
import { type Document, rowsOf, textOf } from '../../engine/document.ts';
import type { Transaction } from '../company/transaction.ts';
import { dropLinks } from './links.ts';
import { queueMail, retryNow } from './queue.ts';

/** Queues the mail that a change calls for, in that change's own transaction. */
export async function mailAbout(transaction: Transaction, change: Change): Promise<void> {
  const { doctype, name, before, after } = change;
  if (doctype === 'MailSettings') await retryNow(transaction);
  if (doctype === 'User' && !after?.enabled) await dropLinks(transaction.db, name);
  if (doctype === 'User' && !before && after?.sendWelcomeEmail) {
    await queueMail(transaction, name, { kind: 'welcome' });
  }
  if (doctype === 'DocShare' && after?.notifyByEmail && !before?.notifyByEmail) {
    for (const user of await holdersOf(after, transaction)) {
      await queueMail(transaction, user, { kind: 'share', share: name });
    }
  }
}

/** A share with everyone tells nobody: it would write to the whole company. */
async function holdersOf(share: Document, transaction: Transaction): Promise<string[]> {
  const team = await transaction.get({ doctype: 'Team', name: textOf(share, 'team') ?? '' });
  return [share, ...rowsOf(team, 'members')]
    .flatMap((holder) => textOf(holder, 'user') ?? [])
    .filter((user) => user !== share.sharedBy);
}
