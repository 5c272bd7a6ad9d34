import { GUEST } from '../../engine/role-names.ts';
import type { PushRequest } from '../../protocol/push.ts';
import { type ClientInfo, deviceName } from '../auth/client-info.ts';
import type { Enrolment } from '../auth/enrolments.ts';
import type { Transaction } from '../company/transaction.ts';
import { longestAllowance } from './allowance.ts';
import { describeDevice } from './describe.ts';
import { noteArrival } from './revocations.ts';

/** A device that is switched on calls every minute. */
const SILENT_AFTER = 5 * 60_000;
const DESCRIBE_EVERY = 60 * 60_000;
const BATCH = 200;

/** A user's session was admitted or renewed, which starts their offline allowance afresh. */
export async function noteConfirmed(
  transaction: Transaction,
  enrolment: Enrolment,
  client: ClientInfo,
  { isSignIn = false } = {},
): Promise<void> {
  const { db, now } = transaction;
  if (enrolment.user_name === GUEST) return;
  const current = await longestAllowance(transaction, enrolment.user_name);
  await db
    .updateTable('enrolments')
    .set({
      confirmed_at: now.toISOString(),
      // A shorter one counts once the device has reported that it is up to date.
      allowance: Math.max(current, enrolment.allowance ?? 0),
      ...(isSignIn && { vault: 'kept' }),
    })
    .where('id', '=', enrolment.id)
    .execute();
  const isNews = await touch(transaction, enrolment.device, client);
  if (isNews || isSignIn)
    await describeDevice(transaction, enrolment.device, { isQuiet: !isSignIn });
}

/** Hears what a device says of itself with each push, locked or not. */
export async function noteContact(
  transaction: Transaction,
  enrolment: Enrolment,
  { appVersion, vault, envelopes }: PushRequest,
  client: ClientInfo,
): Promise<void> {
  const { id, device, standing } = enrolment;
  if (enrolment.user_name === GUEST) return;
  const isNews = await touch(transaction, device, client, appVersion);
  if (isVaultNews(enrolment, vault)) {
    await transaction.db.updateTable('enrolments').set({ vault }).where('id', '=', id).execute();
    // A vault that is to be erased has not heard all by being shut.
    const hasAll = vault === 'erased' || standing !== 'revoked';
    await (hasAll ? noteArrival(transaction, enrolment) : describeDevice(transaction, device));
  } else if (isNews || (standing === 'revoked' && envelopes.length > 0)) {
    await describeDevice(transaction, device, { isQuiet: envelopes.length === 0 });
  }
}

/**
 * Only a sign-in makes a vault open again. So a push that was overtaken can neither bring back one
 * that is gone, nor call shut one that has since been signed in to.
 */
export function isVaultNews(known: Enrolment, vault: PushRequest['vault']): boolean {
  if (known.user_name === GUEST || known.vault === vault || known.vault === 'erased') return false;
  return vault === 'erased' || (vault === 'shut' && known.standing !== 'active');
}

/** Describes the devices that have fallen silent, to the minute, and the others once an hour. */
export async function sweepDevices(transaction: Transaction): Promise<void> {
  const { db, now } = transaction;
  const ago = (span: number): string => new Date(+now - span).toISOString();
  const due = await db
    .selectFrom('devices')
    .select(['id', 'last_contact'])
    .where('described_at', 'is not', null)
    .where((where) =>
      where.or([
        where('last_contact', '<', ago(SILENT_AFTER)),
        where('described_at', '<', ago(DESCRIBE_EVERY)),
      ]),
    )
    .limit(BATCH)
    .execute();
  for (const { id, last_contact } of due) {
    const described_at = last_contact < ago(SILENT_AFTER) ? null : ago(0);
    await db.updateTable('devices').set({ described_at }).where('id', '=', id).execute();
    await describeDevice(transaction, id, { isQuiet: true });
  }
}

/** Says whether the document has something to learn: the device is back, or its app has changed. */
async function touch({ db, now }: Transaction, id: string, client: ClientInfo, version?: string) {
  const known = await db.selectFrom('devices').selectAll().where('id', '=', id).executeTakeFirst();
  const row = {
    browser: known?.browser ?? deviceName(client.userAgent) ?? null,
    app_version: version ?? known?.app_version ?? null,
    last_contact: now.toISOString(),
    described_at: known?.described_at ?? now.toISOString(),
  };
  await db
    .insertInto('devices')
    .values({ id, ...row })
    .onConflict((key) => key.column('id').doUpdateSet(row))
    .execute();
  return !known?.described_at || known.app_version !== row.app_version;
}
