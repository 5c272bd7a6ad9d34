import type { Logger } from 'pino';
import { fail } from '../../errors/failure.ts';
import type { RestoreNotice } from '../../protocol/restore.ts';
import { endSessions } from '../auth/standing.ts';
import { openBare } from '../company/open-bare.ts';
import type { Transaction } from '../company/transaction.ts';
import { type Database, asWriter } from '../storage/database.ts';
import { hasCompany } from '../storage/documents.ts';
import { leaveGap } from '../storage/gaps.ts';
import { type Place, withDatabase } from '../storage/open-database.ts';
import { RowWriter, readRows, shapesOf } from '../storage/rows.ts';
import { withScratch } from '../storage/sqlite.ts';
import { raiseNotice } from './notice.ts';
import { unpack } from './unpack.ts';

export interface RestoreOptions {
  /** Replaces a company that is there. */
  readonly force: boolean;
  readonly clock: () => Date;
  readonly logger: Logger;
}

/** All is checked and prepared in a scratch database. The real one changes in one commit. */
export function restore(file: string, place: Place, options: RestoreOptions) {
  return withScratch(async (scratch): Promise<RestoreNotice> => {
    const takenAt = await unpack(file, scratch);
    const company = await openBare(scratch, options);
    const notice = await company.write((transaction) => reopen(transaction, takenAt));
    await withDatabase(place, options, (target) => copy(scratch, target, options.force));
    return notice;
  });
}

async function reopen(transaction: Transaction, takenAt: string): Promise<RestoreNotice> {
  const { db, head, now } = transaction;
  head.position = await leaveGap(db, head.position, now);
  // The head must be an entry of the log, or no cursor taken from it would be found there.
  await transaction.annotate({ doctype: 'SystemSettings', name: 'SystemSettings' }, {});
  const signedIn = await db
    .selectFrom('sessions')
    .select('enrolment')
    .where('token_hash', 'is not', null)
    .execute();
  for (const { enrolment } of signedIn) await endSessions(transaction, enrolment);
  // Each is good for one use, which it may have had since. A challenge with no user is a spent one.
  await db.deleteFrom('mailed_links').execute();
  await db.deleteFrom('provider_flows').execute();
  await db.deleteFrom('challenges').where('user_name', '!=', '').execute();
  const fields = [{ field: 'backupTakenAt', before: null, after: takenAt }];
  await transaction.audit({ action: 'restore', user: null, fields });
  return raiseNotice(transaction, takenAt);
}

function copy(scratch: Database, target: Database, force: boolean): Promise<void> {
  return asWriter(target, async (db) => {
    if (!force && (await hasCompany(db))) fail('company-exists');
    for (const shape of await shapesOf(scratch)) {
      // Other writers are waiting for this very row. Were it deleted, they would find none.
      if (shape.table === 'head') continue;
      const writer = await RowWriter.replacing(db, shape);
      for await (const row of readRows(scratch, shape)) await writer.add(row);
      await writer.flush();
    }
    const head = await scratch.db.selectFrom('head').selectAll().executeTakeFirstOrThrow();
    await db.updateTable('head').set(head).execute();
    await target.announce(db);
  });
}
