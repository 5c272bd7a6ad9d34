import { existsSync } from 'node:fs';
import { readFile, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import PostalMime from 'postal-mime';

/** A message as its reader sees it. */
export interface SentMail {
  readonly to: readonly string[];
  readonly subject: string;
  readonly text: string;
  readonly html: string;
  /** The link or one-time code that stands on a line of its own, if there is one. */
  readonly link: string | undefined;
  readonly code: string | undefined;
}

/** What a server with no SMTP settings has written to its mail folder, oldest first. */
export async function readMailFolder(folder: string, parse = parseMail): Promise<SentMail[]> {
  const files = existsSync(folder) ? (await readdir(folder)).toSorted() : [];
  return Promise.all(files.map(async (file) => parse(await readFile(join(folder, file)))));
}

export async function parseMail(raw: Buffer): Promise<SentMail> {
  const { to = [], subject = '', text = '', html = '' } = await PostalMime.parse(raw);
  return {
    to: to.flatMap(({ address }) => address ?? []),
    subject,
    text,
    html,
    link: /^https?:\S+$/m.exec(text)?.[0],
    code: /^\d{6,}$/m.exec(text)?.[0],
  };
}
