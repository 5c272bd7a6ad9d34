import { textOf } from '../../engine/document.ts';
import { shareRecord } from '../../engine/records.ts';
import { fail } from '../../errors/failure.ts';
import type { RestoreNotice } from '../../protocol/restore.ts';
import type { Caller } from '../auth/sessions.ts';
import type { Company } from '../company/company.ts';
import type { Transaction } from '../company/transaction.ts';
import { scanDocuments } from '../storage/documents.ts';
import { readMeta, writeMeta } from '../storage/meta.ts';
import type { Db } from '../storage/tables.ts';

const KEY = 'restore-notice';
/** Past this many, the list screens serve better than a notice. */
const LISTED = 200;

/** Notes what a restore has made live, for System Managers to recheck. */
export async function raiseNotice(transaction: Transaction, takenAt: string) {
  const { db, now } = transaction;
  const names = new Map<string, string>();
  for await (const doc of scanDocuments(db, 'User')) {
    if (doc.enabled) names.set(doc.name, textOf(doc, 'fullName') ?? doc.name);
  }
  const users = [...names].map(([user, fullName]) => ({ user, fullName }));
  const isAdministrator = ({ user }: { user: string }) =>
    transaction.accessOf(user).isSystemManager;
  const notice: RestoreNotice = {
    id: crypto.randomUUID(),
    takenAt,
    restoredAt: now.toISOString(),
    administrators: some(users.filter(isAdministrator)),
    users: some(users),
    devices: await liveDevices(transaction, names),
    shares: await liveShares(transaction, names),
  };
  await writeMeta(db, KEY, notice);
  return notice;
}

/** Anyone but a System Manager is answered as if there had been no restore. */
export function restoreNoticeFor(company: Company, _request: unknown, { user }: Caller) {
  return company.read(async ({ db, accessOf }) => ({
    notice: accessOf(user).isSystemManager ? await openNotice(db) : undefined,
  }));
}

/** Names the notice that was read, so that it cannot put away that of a later restore. */
export function confirmRestore(company: Company, { id }: { id: string }, caller: Caller) {
  const { user, enrolment, client } = caller;
  return company.write(async (transaction) => {
    const settings = { doctype: 'SystemSettings', name: 'SystemSettings' };
    if (!transaction.accessOf(user).isSystemManager) fail('system-managers-only');
    if ((await openNotice(transaction.db))?.id !== id) return;
    await writeMeta(transaction.db, KEY, null);
    // A new version of the settings makes other managers' screens ask again.
    await transaction.annotate(settings, {});
    const who = { user, device: enrolment.device, address: client.address };
    await transaction.audit({ action: 'restore-confirmed', ...who });
  });
}

async function openNotice(db: Db): Promise<RestoreNotice | undefined> {
  return (await readMeta<RestoreNotice | null>(db, KEY)) ?? undefined;
}

async function liveDevices(transaction: Transaction, names: ReadonlyMap<string, string>) {
  const enrolments = await transaction.db
    .selectFrom('enrolments')
    .select(['id', 'user_name', 'last_contact'])
    .where('standing', '=', 'active')
    .orderBy('last_contact', 'desc')
    .execute();
  const first = [];
  for (const { id, user_name: user, last_contact: lastContact } of enrolments.slice(0, LISTED)) {
    const latest = await transaction.db
      .selectFrom('sessions')
      .select('id')
      .where('enrolment', '=', id)
      .orderBy('renewed_at', 'desc')
      .executeTakeFirst();
    const session = latest && (await transaction.get({ doctype: 'Session', name: latest.id }));
    const device = textOf(session, 'device');
    first.push({ user, fullName: names.get(user) ?? user, device, lastContact });
  }
  return { count: enrolments.length, first };
}

async function liveShares({ db, now }: Transaction, names: ReadonlyMap<string, string>) {
  const shares: RestoreNotice['shares'] = { count: 0, first: [] };
  for await (const doc of scanDocuments(db, 'DocShare')) {
    if (Date.parse(textOf(doc, 'expiresAt') ?? '') <= +now || ++shares.count > LISTED) continue;
    const { shareDocType, shareName, user, team } = shareRecord(doc);
    const holder = user === undefined ? team : (names.get(user) ?? user);
    shares.first.push({ name: doc.name, shareDocType, shareName, holder });
  }
  return shares;
}

function some<Item>(items: readonly Item[]) {
  return { count: items.length, first: items.slice(0, LISTED) };
}
