import * as z from 'zod/mini';
import { fail } from '../../errors/failure.ts';
import { type Link, chainHash } from '../company/audit.ts';
import type { Db, Tables } from '../storage/tables.ts';

export type AuditRow = Tables['audit'];

/** Where the chain stands before its first entry. */
export const ORIGIN: Link = { seq: 0, hash: '' };

export const linkSchema = z.object({ seq: z.int(), hash: z.string() });

const ROWS_PER_PAGE = 200;

const indexed = z.object({
  seq: z.int(),
  at: z.string(),
  action: z.string(),
  user: z.nullable(z.string()),
  doctype: z.nullish(z.string()),
  name: z.nullish(z.string()),
  archived: z.optional(linkSchema),
});

export function broken(seq: number, problem: string): never {
  return fail('audit-broken', { seq, problem });
}

/** Checks that a row is the next after a link, and unaltered. Returns its entry. */
export function requireNext(previous: Link, row: AuditRow): z.infer<typeof indexed> {
  const seq = previous.seq + 1;
  if (row.seq > seq) broken(seq, `was removed: the next one is ${row.seq}`);
  if (row.seq < seq) broken(row.seq, `is out of place: ${seq} should come next`);
  if (row.hash !== chainHash(previous.hash, row.entry)) {
    broken(seq, 'was altered, or the one before it was: their hashes do not chain');
  }
  const entry = parseEntry(row.entry) ?? broken(seq, 'was altered: it is no entry');
  const { at, action, user, doctype = null, name = null } = entry;
  const columns = { seq: entry.seq, at, action, user_name: user, doctype, name };
  for (const [column, value] of Object.entries(columns)) {
    if (Reflect.get(row, column) === value) continue;
    broken(seq, `was altered: its ${column} column differs from the entry`);
  }
  return entry;
}

/** Every row that the table holds, in order. */
export async function* auditRows(db: Db): AsyncGenerator<AuditRow> {
  const all = db.selectFrom('audit').selectAll().orderBy('seq').limit(ROWS_PER_PAGE);
  for (let rows = await all.execute(); ;) {
    yield* rows;
    const last = rows[ROWS_PER_PAGE - 1];
    if (!last) return;
    rows = await all.where('seq', '>', last.seq).execute();
  }
}

function parseEntry(text: string) {
  try {
    return indexed.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}
