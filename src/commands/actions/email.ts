import { fail } from '../../errors/failure.ts';
import type { Mistake } from '../../errors/mistake.ts';
import { isSpoken } from '../../words/voice.ts';
import type { EmailCommand } from '../command.ts';
import type { Change, Context } from '../context.ts';
import { LIMITS } from '../limits.ts';
import { findVisible, requireRight } from '../rights.ts';

/** One mailbox and nothing else: no name, comment, group, route or bare host. */
const MAILBOX =
  /^[\w#$&'*+/=?^`{|}~-]+(\.[\w#$&'*+/=?^`{|}~-]+)*@([a-z\d]([a-z\d-]*[a-z\d])?\.)+[a-z][a-z\d-]+$/i;
const MAILBOX_LENGTH = 254;

/** Changes no document. The server sends the message once this has passed. */
export async function email(command: EmailCommand, context: Context): Promise<Change[]> {
  const { access } = context;
  const doc = await findVisible(command, 'email', context);
  requireRight(access, 'email', doc);
  requireRight(access, 'read', doc);
  if (access.profile.status !== 'member') fail('email-needs-account');
  const mistakes = mistakesIn(command);
  if (mistakes.length > 0) fail('email-invalid', { mistakes });
  return [];
}

export function isMailbox(text: string): boolean {
  return text.length <= MAILBOX_LENGTH && MAILBOX.test(text);
}

function mistakesIn({ to, cc, subject, message, locale }: EmailCommand): Mistake[] {
  const mistakes: Mistake[] = [];
  const note = (field: string, code: Mistake['code'], limit?: number): void =>
    void mistakes.push({ field, code, ...(limit && { limit }) });

  if (to.length === 0) note('to', 'required');
  if (to.length + cc.length > LIMITS.recipients)
    note('to', 'too-many-recipients', LIMITS.recipients);
  if (!to.every(isMailbox)) note('to', 'not-a-mailbox');
  if (!cc.every(isMailbox)) note('cc', 'not-a-mailbox');
  if (subject.trim() === '') note('subject', 'required');
  if (/[\p{Cc}\p{Zl}\p{Zp}]/u.test(subject)) note('subject', 'not-single-line');
  if (subject.length > LIMITS.subjectLength) note('subject', 'too-long', LIMITS.subjectLength);
  if (message.length > LIMITS.messageLength) note('message', 'too-long', LIMITS.messageLength);
  if (!isSpoken(locale)) note('locale', 'not-an-option');
  return mistakes;
}
