import { DOCUMENTS_PER_DEVICE } from '../../doctypes/built-in/settings.ts';
import type { Edit } from '../../commands/command.ts';
import { SEED_PART } from '../../doctypes/sample/company.ts';
import {
  BUEA_SELLER,
  BUYER,
  DOUALA_CASHIER,
  DOUALA_SELLER,
  STOREKEEPER,
} from '../../doctypes/sample/seeds/staff.ts';
import { type Ref, type Values, rowsOf, textOf } from '../../engine/document.ts';
import { KeywardError } from '../../errors/failure.ts';
import { APP_VERSION } from '../../protocol/app-version.ts';
import { enrolOrRenew } from '../auth/enrolments.ts';
import { execute } from '../company/execute.ts';
import type { Transaction } from '../company/transaction.ts';
import { tally } from '../sync/tally.ts';
import { noteConfirmed, noteContact, sweepDevices } from './contact.ts';
import { noteArrival } from './revocations.ts';

const HOUR = 3_600_000;

/** Only colleagues without a password, so that no sample account finds a device that it never used. */
const DEVICES = [
  { label: 'Douala till', users: [DOUALA_CASHIER, DOUALA_SELLER], system: 'Android', hoursAgo: 1 },
  { label: 'Buea road tablet', users: [BUEA_SELLER], system: 'Android', hoursAgo: 140 },
  { label: 'Warehouse desk', users: [BUYER, STOREKEEPER], system: 'Windows', hoursAgo: 2 },
  { label: 'Delivery van', users: [DOUALA_SELLER, STOREKEEPER], system: 'iPad', hoursAgo: 52 },
] as const;

/** Rights that were lent, and taken back five hours ago. */
const LENT: readonly [Ref, table: string, row: Values][] = [
  [{ doctype: 'User', name: BUEA_SELLER }, 'roles', { role: 'Cashier' }],
  [{ doctype: 'Role', name: 'Sales User' }, 'permissions', { docType: 'Supplier' }],
  [{ doctype: 'Team', name: 'Warehouse' }, 'members', { user: BUEA_SELLER }],
];

/** Gives the sample company devices with a past: one is lost, and one has been away for days. */
export async function plantDevices(transaction: Transaction, founder: string): Promise<void> {
  const { now } = transaction;
  const setClock = (hoursAgo: number): void =>
    void (transaction.now = new Date(+now - hoursAgo * HOUR));
  async function update(ref: Ref, edit: Edit): Promise<void> {
    const command = {
      type: 'update',
      ...ref,
      base: transaction.head.position,
      edits: [edit],
    } as const;
    const actor = { user: founder, origin: SEED_PART, seriesPart: SEED_PART };
    const result = await execute(transaction, command, actor);
    if (!result.ok) throw new KeywardError(result.error);
  }

  setClock(200);
  for (const [ref, table, values] of LENT)
    await update(ref, { op: 'add-row', table, row: 'lent', values });
  const devices = [];
  for (const sample of DEVICES) {
    setClock(sample.hoursAgo);
    const ref = { doctype: 'Device', name: crypto.randomUUID() };
    const enrolments = [];
    for (const user of sample.users)
      enrolments.push(await enrol(transaction, ref.name, user, sample.system));
    const from = (await transaction.get(ref))?.label;
    await update(ref, { op: 'set', field: 'label', from, to: sample.label });
    devices.push({ ...sample, ref, enrolments });
  }

  setClock(30);
  const van = devices.at(-1)?.ref;
  if (van) await update(van, { op: 'set', field: 'isLost', from: false, to: true });
  setClock(5);
  for (const [ref, table] of LENT) {
    const { id: _id, ...from } = rowsOf(await transaction.get(ref), table).at(-1) ?? {};
    await update(ref, { op: 'remove-row', table, row: 'lent', from });
  }
  for (const { hoursAgo, enrolments } of devices.filter((each) => each.hoursAgo < 5)) {
    setClock(hoursAgo);
    for (const enrolment of enrolments) await noteArrival(transaction, enrolment);
  }
  transaction.now = now;
  await sweepDevices(transaction);
}

async function enrol(transaction: Transaction, device: string, user: string, system: string) {
  const { db, engine } = transaction;
  const client = { address: '', userAgent: `Chrome ${system}` };
  const enrolment = await enrolOrRenew(transaction, user, device, []);
  await noteConfirmed(transaction, enrolment, client, { isSignIn: true });
  const lastActive = transaction.now.toISOString();
  const account = { doctype: 'User', name: user };
  if (lastActive > (textOf(await transaction.get(account), 'lastActive') ?? '')) {
    await transaction.annotate(account, { lastActive });
  }
  const push = { ticket: '', previous: 0, envelopes: [], appVersion: APP_VERSION };
  await noteContact(transaction, enrolment, push, client);
  const counts = [];
  for (const { name } of engine.schema.parents) {
    const access = transaction.accessOf(user);
    if (!access.canAny('select', name)) continue;
    const { kept, versions } = await tally(db, access, name, DOCUMENTS_PER_DEVICE);
    counts.push([name, kept + versions.length]);
  }
  const holdings = JSON.stringify(Object.fromEntries(counts));
  await db.updateTable('enrolments').set({ holdings }).where('id', '=', enrolment.id).execute();
  return enrolment;
}
