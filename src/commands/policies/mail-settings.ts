import { textOf } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { Mistake } from '../../errors/mistake.ts';
import { isSame } from '../parse-value.ts';
import { requireFilled } from '../rights.ts';
import type { Policy } from './policy.ts';

const ADDRESS = /^[^\s@,;<>"]+@[^\s@,;<>"]+$/;

/** Whoever chooses the mail server can read every reset link. */
export const mailSettingsPolicy: Policy = {
  async guard({ before, after }, { access, secrets }) {
    if (!access.isAdministrator) fail('administrator-setting', { doctype: 'MailSettings' });
    if (!after) return;
    if (after.host) requireFilled(after, ['senderAddress']);

    const mistakes: Mistake[] = [];
    const sender = textOf(after, 'senderAddress');
    if (sender && !ADDRESS.test(sender)) {
      mistakes.push({ field: 'senderAddress', code: 'not-an-email' });
    }
    // Otherwise the stored password could be read back, by sending it somewhere else.
    const isRedirected = ['host', 'username', 'security'].some(
      (field) => !isSame(before?.[field], after[field]),
    );
    if (after.host && after.username && isRedirected && !secrets.password) {
      mistakes.push({ field: 'password', code: 'required' });
    }
    if (mistakes.length > 0) fail('invalid', { doctype: 'MailSettings', mistakes });
  },
};
