import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createTransport } from 'nodemailer';
import { textOf } from '../../engine/document.ts';
import { readSecret } from '../company/secrets.ts';
import { getDocument } from '../storage/documents.ts';
import type { Db } from '../storage/tables.ts';
import type { Composed } from './compose.ts';
import type { DocumentMail } from './mail.ts';
import type { QueuedMail } from './queue.ts';
import { renderDocument } from './render-document.ts';
import { oneLine, render } from './render.ts';

export const MAIL_SETTINGS = { doctype: 'MailSettings', name: 'MailSettings' };

const TIMEOUT = 15_000;

export type Post = Awaited<ReturnType<typeof readPost>>;

export interface Delivery {
  readonly queued: QueuedMail;
  readonly letter: Composed | DocumentMail;
  readonly post: Post;
}

/** How mail leaves, as Settings has it now. */
export async function readPost(db: Db) {
  const settings = await getDocument(db, MAIL_SETTINGS);
  const [host, user] = [textOf(settings, 'host'), textOf(settings, 'username')];
  const pass = await readSecret(db, MAIL_SETTINGS, 'password');
  return {
    senderName: textOf(settings, 'senderName'),
    senderAddress: textOf(settings, 'senderAddress') ?? 'keyward@localhost',
    smtp:
      host === undefined
        ? undefined
        : {
            host,
            port: Number(settings?.port),
            secure: settings?.security === 'TLS',
            // Never falls back to the clear: a password and a reset link would go with it.
            requireTLS: settings?.security === 'STARTTLS',
            ignoreTLS: settings?.security === 'None',
            auth: user === undefined ? undefined : { user, pass },
            dnsTimeout: TIMEOUT,
            connectionTimeout: TIMEOUT,
            greetingTimeout: TIMEOUT,
            socketTimeout: TIMEOUT,
          },
  };
}

/** Hands a message to the mail server, or with none set writes it into the folder. */
export async function deliver({ queued, letter, post }: Delivery, origin: string, folder: string) {
  const message =
    'sheet' in letter
      ? await fromUser(letter, queued.recipient, post)
      : {
          ...(await render(letter, origin)),
          from: { name: oneLine(post.senderName ?? letter.company), address: post.senderAddress },
          to: mailbox(queued.recipient),
          headers: { 'Auto-Submitted': 'auto-generated' },
        };
  if (post.smtp) {
    await createTransport(post.smtp).sendMail(message);
    return;
  }
  const writer = createTransport({ streamTransport: true, buffer: true, newline: 'windows' });
  const written = await writer.sendMail(message);
  const name = `${queued.queued_at.replaceAll(':', '')}-${queued.kind}-${queued.id}.eml`;
  // Its link opens an account, so it is as private as the database.
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await writeFile(join(folder, name), written.message, { mode: 0o600 });
}

/** It leaves from the company's address, the only one that its mail server vouches for. */
async function fromUser(mail: DocumentMail, recipient: string, post: Post) {
  const { sender, sheet } = mail;
  const names = [sender.name, post.senderName ?? sheet.company].filter(Boolean);
  return {
    ...(await renderDocument(mail)),
    envelope: { from: post.senderAddress, to: [mailbox(recipient)] },
    messageId: `<${mail.id}@${post.senderAddress.split('@').at(-1)}>`,
    from: { name: oneLine(names.join(' · ')), address: post.senderAddress },
    replyTo: { name: oneLine(sender.name), address: sender.address },
    to: mail.to.map(mailbox),
    cc: mail.cc.map(mailbox),
  };
}

/** Given as text, an address would be parsed, and might come out as several. */
function mailbox(address: string) {
  return { name: '', address };
}

/** Only the refusal of a recipient or a message is final. Anything else, Settings may yet mend. */
export function isFinal(error: unknown): boolean {
  const { responseCode = 0, command } = error as { responseCode?: number; command?: string };
  return responseCode >= 500 && (command === 'RCPT TO' || command === 'DATA');
}
