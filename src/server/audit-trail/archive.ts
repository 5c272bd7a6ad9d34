import type { Company } from '../company/company.ts';
import { type Database, inSnapshot } from '../storage/database.ts';
import { writeMeta } from '../storage/meta.ts';
import { writeRecords } from '../storage/record-file.ts';
import { ARCHIVE } from './archive-file.ts';
import { auditRows, broken } from './chain.ts';
import { ARCHIVED, type Stretch, archivedUpTo, verifyTrail } from './verify.ts';

/**
 * Moves the oldest entries into a file: all up to the first that is not before the date. They leave
 * the database only once the file is on the disk and has been read back.
 */
export async function archiveTrail(
  { database, company }: { database: Database; company: Company },
  before: Date,
  file: string,
): Promise<Stretch | undefined> {
  await verifyTrail({ database });
  const isOld = ({ at }: { at: string }): boolean => Date.parse(at) < +before;
  const isWritten = await inSnapshot(database, async (db) => {
    const oldest = await db.selectFrom('audit').select('at').orderBy('seq').limit(1).execute();
    if (!oldest.some(isOld)) return false;
    async function* records() {
      yield { after: await archivedUpTo(db) };
      for await (const row of auditRows(db)) {
        if (!isOld(row)) return;
        yield row;
      }
    }
    await writeRecords(file, ARCHIVE, records(), { replace: false });
    return true;
  });
  if (!isWritten) return undefined;

  const { after, last } = await verifyTrail({ archives: [file] });
  await company.write(async (transaction) => {
    const { db } = transaction;
    const gone = await db.selectFrom('audit').select('hash').where('seq', '=', last.seq).execute();
    if (gone[0]?.hash !== last.hash || (await archivedUpTo(db)).seq !== after.seq) {
      broken(last.seq, 'was archived or restored by someone else meanwhile. Nothing was removed');
    }
    await db.deleteFrom('audit').where('seq', '<=', last.seq).execute();
    await writeMeta(db, ARCHIVED, last);
    await transaction.audit({ action: 'audit-archive', user: null, archived: last });
  });
  return { after, last };
}
