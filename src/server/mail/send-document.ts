import type { EmailCommand } from '../../commands/command.ts';
import type { Context } from '../../commands/context.ts';
import { followRenames } from '../../commands/follow-renames.ts';
import { refOf } from '../../commands/links.ts';
import { ALLOWANCES } from '../../doctypes/built-in/mail-settings.ts';
import { textOf } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import { sheetOf } from '../../sheets/sheet-of.ts';
import { voiceOf } from '../../words/voice.ts';
import type { Attribution } from '../company/audit.ts';
import type { Transaction } from '../company/transaction.ts';
import type { DocumentMail } from './mail.ts';
import { countSent, queueMail } from './queue.ts';
import { MAIL_SETTINGS } from './transport.ts';

/**
 * Renders the document of a command that has passed its checks, and queues it for each recipient.
 * The sender is whoever's rights it runs under: in review, the reviewer.
 */
export async function sendDocument(
  transaction: Transaction,
  command: EmailCommand,
  context: Context,
  attribution: Attribution,
): Promise<void> {
  const { access, author, engine } = context;
  const doctype = engine.schema.get(command.doctype);
  const ref = refOf(doctype ? await followRenames(command, doctype, context) : command);
  const doc = (await transaction.get(ref)) ?? fail('not-found', refOf(command));
  const user =
    (await transaction.get({ doctype: 'User', name: access.user ?? '' })) ??
    fail('email-needs-account');

  const to = distinct(command.to, []);
  const cc = distinct(command.cc, to);
  await requireAllowance(transaction, user.name, to.length + cc.length);
  const copy = user.sendMeCopy ? distinct([user.name], [...to, ...cc]) : [];

  // The author chose the recipients, so a reviewer's wider view of the fields must not go to them.
  const withConfidential = command.withConfidential && user.name === author;
  const timeZone = textOf(user, 'timeZone') ?? 'UTC';
  const voice = await voiceOf(engine.schema.doctypes, command.locale, timeZone);
  const rendering = { access, company: transaction, voice, withConfidential };
  const mail: DocumentMail = {
    kind: 'document',
    id: crypto.randomUUID(),
    sender: { name: textOf(user, 'fullName') ?? '', address: user.name },
    to,
    cc: [...cc, ...copy],
    subject: command.subject,
    message: command.message,
    signature: textOf(user, 'emailSignature') ?? '',
    sheet: await sheetOf(rendering, 'email', doc),
  };
  // One each, so that trying again for one recipient never writes twice to another.
  for (const recipient of [...to, ...cc]) await queueMail(transaction, recipient, mail, user.name);
  for (const recipient of copy) await queueMail(transaction, recipient, mail);
  await transaction.audit({
    ...attribution,
    action: 'email',
    ...ref,
    recipients: [...to, ...cc],
    ...(withConfidential && { withConfidential }),
  });
}

async function requireAllowance(transaction: Transaction, sender: string, more: number) {
  const settings = await transaction.get(MAIL_SETTINGS);
  const limitOf = (field: keyof typeof ALLOWANCES) =>
    Number(settings?.[field] ?? ALLOWANCES[field]);
  const [own, all] = [limitOf('recipientsPerUser'), limitOf('recipientsPerCompany')];
  if ((await countSent(transaction, sender)) + more > own) {
    fail('email-allowance-spent', { limit: own });
  }
  if ((await countSent(transaction)) + more > all) {
    fail('company-email-allowance-spent', { limit: all });
  }
}

function distinct(addresses: readonly string[], taken: readonly string[]): string[] {
  const seen = new Set(taken.map((address) => address.toLowerCase()));
  return addresses.filter((address) => {
    const key = address.toLowerCase();
    return !seen.has(key) && seen.add(key);
  });
}
