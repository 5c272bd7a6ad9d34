import { targetOf } from '../../commands/policies/doc-share.ts';
import { selectable, titleOf } from '../../commands/titles.ts';
import { type Document, textOf } from '../../engine/document.ts';
import { commentLetter } from '../activity/comment-letter.ts';
import type { Transaction } from '../company/transaction.ts';
import { isFreeAddress } from '../onboarding/newcomer.ts';
import { LINK_MINUTES, mintLink, passwordBasis, pathTo } from './links.ts';
import type { Applicant, DocumentMail, Letter, Mail } from './mail.ts';
import { type Words, duration, wordsIn } from './words.ts';

export interface Composed extends Letter {
  readonly company: string;
  readonly language: string;
}

type ToUser = Exclude<Mail, DocumentMail>;

interface Desk {
  readonly transaction: Transaction;
  readonly company: string;
  readonly words: Words;
}

/** Undefined when there is nobody to write to, or no longer anything to say. */
export async function compose(
  transaction: Transaction,
  recipient: string,
  mail: ToUser,
): Promise<Composed | undefined> {
  const settings = await transaction.get({ doctype: 'SystemSettings', name: 'SystemSettings' });
  const company = textOf(settings, 'companyName') ?? 'Keyward';
  const user = await transaction.get({ doctype: 'User', name: recipient });
  const applicant = mail.kind === 'verification' ? mail.applicant : undefined;
  const words = wordsIn((user ?? applicant?.profile)?.language ?? settings?.language);
  const desk = { transaction, company, words };
  const letter = user?.enabled
    ? await letterToUser(desk, user, mail)
    : applicant && (await verification(desk, recipient, applicant));
  if (!letter) return undefined;
  const paragraphs = [words.greeting(textOf(user, 'firstName')), ...letter.paragraphs];
  return { ...letter, paragraphs, company, language: words.tag };
}

async function letterToUser(desk: Desk, user: Document, mail: ToUser): Promise<Letter | undefined> {
  const { transaction, company, words } = desk;
  switch (mail.kind) {
    case 'code':
      return words.code(company, mail.code, duration(mail.minutes, words));
    case 'api-key':
      return words.apiKey(company);
    case 'test':
      return words.test(company);
    case 'undelivered':
      return words.undelivered(mail.subject, mail.to);
    case 'comment':
      return commentLetter(desk, user.name, mail);
    case 'share':
      return shareNotice(desk, user.name, mail.share);
    case 'verification':
      return words.registeredAlready(company);
    case 'reset':
      return passwordLetter(desk, user.name, 'reset');
    case 'welcome':
    case 'invitation':
      return (await passwordBasis(transaction.db, user.name))
        ? words.welcome(company, user.name)
        : passwordLetter(desk, user.name, 'invitation');
  }
}

async function passwordLetter(desk: Desk, address: string, purpose: 'invitation' | 'reset') {
  const { transaction, company, words } = desk;
  const basis = await passwordBasis(transaction.db, address);
  const token = await mintLink(transaction, { purpose, address, basis });
  // After the #, the token reaches no log and no Referer header.
  const path = `/set-password#${token}`;
  return words[purpose](company, path, duration(LINK_MINUTES[purpose], words));
}

/** It goes to an address that a stranger typed, so it repeats nothing else that they typed. */
async function verification(
  { transaction, company, words }: Desk,
  address: string,
  applicant: Applicant,
) {
  if (!(await isFreeAddress(transaction, address))) return undefined;
  const purpose = 'verification';
  const token = await mintLink(transaction, { purpose, address, basis: JSON.stringify(applicant) });
  return words.verification(
    company,
    `/verify-email#${token}`,
    duration(LINK_MINUTES[purpose], words),
  );
}

async function shareNotice({ transaction, words }: Desk, recipient: string, name: string) {
  const share = await transaction.get({ doctype: 'DocShare', name });
  const reader = { access: transaction.accessOf(recipient), company: transaction };
  const shared = share && (await selectable(reader, targetOf(share)));
  if (!shared) return undefined;
  const sharer = await selectable(reader, {
    doctype: 'User',
    name: textOf(share, 'sharedBy') ?? '',
  });
  const who = sharer ? await titleOf(reader, sharer) : words.someone;
  return words.share(who, await titleOf(reader, shared), pathTo(shared));
}
