import type { Change } from '../../commands/context.ts';
import { causeOf, usersNamedBy, whoLoses } from '../../commands/losses.ts';
import type { Cause } from '../../doctypes/device-record.ts';
import { GUEST } from '../../engine/role-names.ts';
import type { Enrolment } from '../auth/enrolments.ts';
import type { Transaction } from '../company/transaction.ts';
import { describeDevice } from './describe.ts';

/** Notes, on each device concerned, the access that a stored change has taken from a user of it. */
export async function trackLosses(transaction: Transaction, change: Change): Promise<void> {
  const { db, engine, now } = transaction;
  const cause = causeOf(engine, change);
  if (!cause) return;
  const named = usersNamedBy(engine, change);
  if (named?.length === 0) return;
  const enrolments = await db
    .selectFrom('enrolments')
    .selectAll()
    .where('standing', '!=', 'revoked')
    .$if(named !== undefined, (query) => query.where('user_name', 'in', named ?? []))
    .execute();
  const users = [...new Set(enrolments.map(({ user_name }) => user_name))];
  const losers = new Set(whoLoses(engine, change, users, now));
  for (const enrolment of enrolments) {
    if (losers.has(enrolment.user_name)) await awaitArrival(transaction, enrolment, cause);
  }
}

/** A vault that cannot be opened offline has nothing to hear of, unless it is to be erased. */
export async function awaitArrival(transaction: Transaction, enrolment: Enrolment, cause: Cause) {
  const { db, head, now } = transaction;
  const { id, user_name: user, device, vault } = enrolment;
  if (user === GUEST || vault === 'erased') return;
  if (vault === 'shut' && cause.cause !== 'shut-out') return;
  await db.updateTable('enrolments').set({ awaited: head.position }).where('id', '=', id).execute();
  await describeDevice(transaction, device, {
    // One row for each cause keeps the document small. It dates from the first loss not yet had.
    revise(rows) {
      const isSame = (row: (typeof rows)[number]): boolean =>
        row.enrolment === id &&
        (['cause', 'role', 'team'] as const).every((key) => row[key] === cause[key]);
      if (rows.some((row) => isSame(row) && !row.arrivedAt)) return rows;
      const row = { id: crypto.randomUUID(), enrolment: id, user, revokedAt: now.toISOString() };
      return [...rows.filter((each) => !isSame(each)), { ...row, ...cause }];
    },
  });
}

/** The device has all that was taken from this enrolment. */
export async function noteArrival(transaction: Transaction, { id, device }: Enrolment) {
  const arrivedAt = transaction.now.toISOString();
  await transaction.db
    .updateTable('enrolments')
    .set({ awaited: null })
    .where('id', '=', id)
    .execute();
  await describeDevice(transaction, device, {
    revise: (rows) => rows.map((row) => (row.enrolment === id ? { arrivedAt, ...row } : row)),
  });
}
