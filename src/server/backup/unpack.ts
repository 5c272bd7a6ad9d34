import { isDeepStrictEqual } from 'node:util';
import { KeywardError, causeOf } from '../../errors/failure.ts';
import type { Database } from '../storage/database.ts';
import { hasCompany } from '../storage/documents.ts';
import { isKnownMigration, migrate } from '../storage/migrations/index.ts';
import { readRecords, refuseDamaged, refuseTooNew } from '../storage/record-file.ts';
import { RowWriter, shapesOf } from '../storage/rows.ts';
import { BACKUP, backupHeader, rowRecord, tableRecord } from './backup-format.ts';

/** Reads a whole backup into a scratch database and upgrades it. Resolves with when it was taken. */
export async function unpack(file: string, scratch: Database): Promise<string> {
  const records = readRecords(file, BACKUP);
  try {
    const header = backupHeader.safeParse((await records.next()).value).data;
    if (!header) refuseDamaged(file, 'it has no header');
    if (!header.migrations.every(isKnownMigration)) {
      // Damage to a migration's name must not pass for a newer version.
      while (!(await records.next()).done);
      refuseTooNew(file);
    }
    await migrate(scratch.db, 'sqlite', header.migrations);
    await fill(scratch, records);
    await migrate(scratch.db, 'sqlite');
    if (!(await hasCompany(scratch.db))) refuseDamaged(file, 'it holds no company');
    return header.takenAt;
  } catch (error) {
    if (error instanceof KeywardError || scratch.isOutage(error)) throw error;
    return refuseDamaged(file, causeOf(error));
  } finally {
    await records.return(undefined);
  }
}

async function fill(scratch: Database, records: AsyncIterable<unknown>): Promise<void> {
  const awaited = await shapesOf(scratch);
  await scratch.db.transaction().execute(async (db) => {
    let writer: RowWriter | undefined;
    for await (const record of records) {
      const row = rowRecord.safeParse(record).data;
      if (row && row.length === writer?.shape.columns.length) {
        await writer.add(row);
        continue;
      }
      await writer?.flush();
      const shape = awaited.shift();
      if (!shape || !isDeepStrictEqual(shape, tableRecord.safeParse(record).data)) {
        throw new Error('a record is not what its place calls for');
      }
      writer = await RowWriter.replacing(db, shape);
    }
    await writer?.flush();
    if (awaited[0]) throw new Error(`the table ${awaited[0].table} is missing`);
  });
}
