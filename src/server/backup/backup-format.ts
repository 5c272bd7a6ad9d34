import * as z from 'zod/mini';
import type { Format } from '../storage/record-file.ts';

/** Its records are a header, then each table's shape followed by its rows. */
export const BACKUP: Format = { format: 'keyward-backup', version: 1, label: 'backup' };

export const backupHeader = z.object({
  takenAt: z.iso.datetime(),
  migrations: z.array(z.string()),
});
export const tableRecord = z.object({ table: z.string(), columns: z.array(z.string()) });
export const rowRecord = z.array(z.union([z.string(), z.int(), z.null()]));
