import type { Change } from '../../commands/context.ts';
import { revokeDevice, setStanding } from '../auth/standing.ts';
import type { Transaction } from '../company/transaction.ts';
import { describeDevice } from './describe.ts';

/** Carries out the loss, finding or deletion of a Device, and keeps its users' names current. */
export async function followDevices(transaction: Transaction, change: Change): Promise<void> {
  const { doctype, name, before, after } = change;
  const enrolments = transaction.db.selectFrom('enrolments').select(['id', 'device']);
  if (doctype === 'User' && before && after && before.fullName !== after.fullName) {
    for (const { device } of await enrolments.where('user_name', '=', name).execute()) {
      await describeDevice(transaction, device);
    }
  }
  if (doctype !== 'Device' || (after && !after.isLost === !before?.isLost)) return;
  if (!after || after.isLost) {
    // All at once: a deleted Device would come back for as long as one of its users is left.
    const shutOut = await enrolments.where('device', '=', name).execute();
    await setStanding(transaction, { device: name }, 'revoked');
    for (const { id } of shutOut) await revokeDevice(transaction, id);
  }
  await describeDevice(transaction, name);
}
