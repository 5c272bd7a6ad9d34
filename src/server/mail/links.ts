import type { Ref } from '../../engine/document.ts';
import { randomToken } from '../../protocol/seal.ts';
import { fingerprint } from '../auth/fingerprint.ts';
import { readSecret } from '../company/secrets.ts';
import type { Transaction } from '../company/transaction.ts';
import type { Db } from '../storage/tables.ts';
import type { MailTables } from './mail.ts';

export type MailedLink = MailTables['mailed_links'];

export const LINK_MINUTES = { invitation: 3 * 24 * 60, reset: 30, verification: 24 * 60 } as const;

/** Makes a link's token, of which only the hash is kept. Earlier links to that address stop working. */
export async function mintLink(
  { db, now }: Transaction,
  link: Pick<MailedLink, 'purpose' | 'address' | 'basis'>,
): Promise<string> {
  const token = randomToken();
  const expires_at = new Date(+now + LINK_MINUTES[link.purpose] * 60_000).toISOString();
  await db.deleteFrom('mailed_links').where('expires_at', '<=', now.toISOString()).execute();
  await db
    .deleteFrom('mailed_links')
    .where((where) => where.and({ address: link.address, purpose: link.purpose }))
    .execute();
  await db
    .insertInto('mailed_links')
    .values({ ...link, token_hash: fingerprint(token), expires_at })
    .execute();
  return token;
}

export function findLink({ db, now }: Pick<Transaction, 'db' | 'now'>, token: string) {
  return db
    .selectFrom('mailed_links')
    .selectAll()
    .where('token_hash', '=', fingerprint(token))
    .where('expires_at', '>', now.toISOString())
    .executeTakeFirst();
}

export async function dropLinks(db: Db, address: string): Promise<void> {
  await db.deleteFrom('mailed_links').where('address', '=', address).execute();
}

/** Changes whenever the password does, by whatever means, and so ends the links made before. */
export async function passwordBasis(db: Db, name: string): Promise<string> {
  const hash = await readSecret(db, { doctype: 'User', name }, 'password');
  return hash === undefined ? '' : fingerprint(hash);
}

/** The screen of the app that shows a document. */
export function pathTo({ doctype, name }: Ref): string {
  return `/edit/${encodeURIComponent(doctype)}/${encodeURIComponent(name)}`;
}
