import { refOf } from '../../commands/links.ts';
import { provenance } from '../../commands/stamp.ts';
import type { DeviceRecord, DeviceRevocation, DeviceUser } from '../../doctypes/device-record.ts';
import { textOf } from '../../engine/document.ts';
import { GUEST } from '../../engine/role-names.ts';
import type { Enrolment } from '../auth/enrolments.ts';
import type { Transaction } from '../company/transaction.ts';
import { CONTACT_ORIGIN, SERVER_ORIGIN } from '../storage/log.ts';
import { allowanceEnd } from './allowance.ts';

/** How long an arrival, and a user whose vault is gone, stay on the document. */
const REMEMBERED = 7 * 24 * 3_600_000;

export interface Occasion {
  /** Only time has passed, so no other device is woken for it. */
  readonly isQuiet?: boolean;
  readonly revise?: (revocations: readonly DeviceRevocation[]) => readonly DeviceRevocation[];
}

async function findDevice(transaction: Transaction, name: string) {
  return (await transaction.get({ doctype: 'Device', name })) as DeviceRecord | undefined;
}

export async function isLost(transaction: Transaction, device: string): Promise<boolean> {
  return !!(await findDevice(transaction, device))?.isLost;
}

/** Brings a Device document in line with all that the server knows. It logs only a difference. */
export async function describeDevice(
  transaction: Transaction,
  id: string,
  { isQuiet, revise = (rows) => rows }: Occasion = {},
): Promise<void> {
  const { db, now } = transaction;
  const contact = await db
    .selectFrom('devices')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirst();
  const enrolments = await db
    .selectFrom('enrolments')
    .selectAll()
    .where('device', '=', id)
    .where('user_name', '!=', GUEST)
    .orderBy('enrolled_at')
    .orderBy('user_name')
    .execute();
  const before = await findDevice(transaction, id);
  const member = enrolments.find(({ standing }) => standing !== 'revoked');
  const base = before ?? (member && newDevice(member, contact?.browser, now));
  if (!base || !contact) return;

  const horizon = new Date(+now - REMEMBERED).toISOString();
  const revocations = revise(base.revocations ?? []).filter(
    ({ arrivedAt }) => arrivedAt === undefined || arrivedAt > horizon || base.isLost,
  );
  const users = enrolments
    .map(userRow)
    .filter(
      (row) => row.vault !== 'erased' || revocations.some((each) => each.enrolment === row.id),
    );
  const after: DeviceRecord = {
    ...base,
    browser: contact.browser ?? undefined,
    appVersion: contact.app_version ?? undefined,
    isInContact: contact.described_at !== null,
    lastContact: contact.last_contact,
    allowanceEndsAt: users
      .flatMap((row) => row.allowanceEndsAt ?? [])
      .toSorted()
      .at(-1),
    userNames: await namesOf(transaction, users, base.isLost),
    users,
    revocations,
    ...(await aftermath(transaction, base, enrolments)),
  };
  if (JSON.stringify(after) === JSON.stringify(before)) return;
  await transaction.store(
    { ...refOf(after), before, after },
    isQuiet ? CONTACT_ORIGIN : SERVER_ORIGIN,
  );
  if (after.wipedAt && !before?.wipedAt) {
    await transaction.audit({ action: 'device-wiped', user: null, device: id, ...refOf(after) });
  }
}

function newDevice(first: Enrolment, browser: string | null | undefined, now: Date): DeviceRecord {
  // The part is in the numbers of what is made there, which tells two tablets of one make apart.
  const label = [browser, first.series_part].filter(Boolean).join(' · ');
  const stamps = { ...provenance(first.user_name, now), ownerTeam: null };
  return { doctype: 'Device', name: first.device, label, isLost: false, ...stamps };
}

function userRow(enrolment: Enrolment): DeviceUser {
  const { id, user_name: user, standing } = enrolment;
  const vault = enrolment.vault ?? 'kept';
  const confirmedAt = enrolment.confirmed_at ?? enrolment.last_contact;
  const allowanceEndsAt = vault === 'kept' ? allowanceEnd(confirmedAt, enrolment) : undefined;
  return { id, user, standing, vault, confirmedAt, allowanceEndsAt };
}

/** As text, so that the list can show and search them. */
async function namesOf(transaction: Transaction, users: readonly DeviceUser[], withErased = false) {
  const names = new Set<string>();
  for (const { user: name, vault } of users) {
    if (vault === 'erased' && !withErased) continue;
    names.add(textOf(await transaction.get({ doctype: 'User', name }), 'fullName') ?? name);
  }
  return [...names].join(', ');
}

/** What is known of a lost device. Its holdings are those of the moment that it was reported. */
async function aftermath(
  { db, now }: Transaction,
  device: DeviceRecord,
  enrolments: readonly Enrolment[],
): Promise<Partial<DeviceRecord>> {
  if (!device.isLost) {
    return { lostAt: undefined, wipedAt: undefined, toReview: undefined, holdings: undefined };
  }
  const { held } = await db
    .selectFrom('outcomes')
    .innerJoin('enrolments', 'enrolments.id', 'outcomes.enrolment')
    .select(({ fn }) => fn.countAll().as('held'))
    .where('device', '=', device.name)
    .where('status', '=', 'held')
    .executeTakeFirstOrThrow();
  const remaining = enrolments.filter(({ vault }) => vault !== 'erased');
  return {
    lostAt: device.lostAt ?? now.toISOString(),
    wipedAt: device.wipedAt ?? (remaining.length === 0 ? now.toISOString() : undefined),
    toReview: Number(held),
    holdings: device.holdings ?? remaining.flatMap(holdingsOf),
  };
}

function holdingsOf({ id, user_name: user, holdings }: Enrolment) {
  const counts = JSON.parse(holdings ?? '{}') as Record<string, number>;
  return Object.entries(counts).map(([docType, count]) => ({
    id: `${id}/${docType}`,
    user,
    docType,
    count,
  }));
}
