import * as z from 'zod/mini';
import type { Link } from '../company/audit.ts';
import { type Format, readRecords, refuseDamaged } from '../storage/record-file.ts';
import { type AuditRow, linkSchema } from './chain.ts';

/** Its records are `{ after }`, the link that it goes on from, and then rows of the audit table. */
export const ARCHIVE: Format = { format: 'keyward-audit', version: 1, label: 'audit archive' };

const header = z.object({ after: linkSchema });
const text = z.string();
const row = z.object({
  seq: z.int(),
  at: text,
  action: text,
  user_name: z.nullable(text),
  doctype: z.nullable(text),
  name: z.nullable(text),
  entry: text,
  hash: text,
});

export async function startOfArchive(file: string): Promise<Link> {
  for await (const record of readRecords(file, ARCHIVE)) {
    const after = header.safeParse(record).data?.after;
    if (after) return after;
    break;
  }
  return refuseDamaged(file, 'it has no header');
}

export async function* archivedRows(file: string): AsyncGenerator<AuditRow> {
  let isFirst = true;
  for await (const record of readRecords(file, ARCHIVE)) {
    if (!isFirst) yield row.safeParse(record).data ?? refuseDamaged(file, 'a record is no entry');
    isFirst = false;
  }
}
