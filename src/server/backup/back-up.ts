import { existsSync } from 'node:fs';
import { attempt, fail } from '../../errors/failure.ts';
import { type Database, inSnapshot } from '../storage/database.ts';
import { hasCompany } from '../storage/documents.ts';
import { appliedMigrations, migrate } from '../storage/migrations/index.ts';
import { readRecords, writeRecords } from '../storage/record-file.ts';
import { readRows, shapesOf } from '../storage/rows.ts';
import { withScratch } from '../storage/sqlite.ts';
import { BACKUP } from './backup-format.ts';

/** Writes every table as of one instant, and holds up no server. Resolves with how many documents. */
export async function backUp(database: Database, file: string, now: Date): Promise<number> {
  if (existsSync(file) && !(await isBackup(file))) {
    fail('cannot-write-file', { file, cause: 'it exists, and is not a backup.' });
  }
  const { dialect } = database;
  return inSnapshot(database, async (db) => {
    if (!(await hasCompany(db))) fail('no-company', { place: 'this database yet' });
    const migrations = await appliedMigrations(db, dialect);
    const shapes = await withScratch(async (scratch) => {
      await migrate(scratch.db, 'sqlite', migrations);
      return shapesOf(scratch);
    });
    let documents = 0;
    async function* records() {
      yield { takenAt: now.toISOString(), migrations };
      for (const shape of shapes) {
        yield shape;
        for await (const row of readRows({ db, dialect }, shape)) {
          if (shape.table === 'documents') documents++;
          yield row;
        }
      }
    }
    await writeRecords(file, BACKUP, records(), { replace: true });
    return documents;
  });
}

async function isBackup(file: string): Promise<boolean> {
  const records = readRecords(file, BACKUP);
  const { ok } = await attempt(() => records.next());
  await records.return(undefined);
  return ok;
}
