import { fail } from '../../errors/failure.ts';
import { fold } from '../../formats/fold.ts';
import type { ReplyOf, RequestOf } from '../../protocol/routes.ts';
import {
  TRAIL_ACTIONS,
  type TrailEntry,
  type TrailFilter,
  trailMatcher,
} from '../../protocol/trail.ts';
import type { Caller } from '../auth/sessions.ts';
import type { Company } from '../company/company.ts';
import type { Db } from '../storage/tables.ts';
import { trailRows, viewTrail } from './trail-view.ts';
import { archivedUpTo } from './verify.ts';

const ROWS_PER_STEP = 250;
/** A search looks at what the reader is shown, which no index holds. One request looks this far. */
const ROWS_PER_REQUEST = 5_000;
const PAGE_CHARACTERS = 2_000_000;

export function readTrail(
  company: Company,
  { filter, before, limit }: RequestOf<'trail'>,
  { user }: Caller,
): Promise<ReplyOf<'trail'>> {
  return company.read(async ({ db, accessOf, releaseEngine }) => {
    const access = accessOf(user);
    releaseEngine();
    if (!access.screens.includes('AuditTrail')) fail('trail-closed');
    const archived = { archivedUpTo: (await archivedUpTo(db)).seq };
    const matches = trailMatcher(filter, fold);
    const step = filter.search ? ROWS_PER_STEP : Math.min(limit + 1, ROWS_PER_STEP);
    const entries: TrailEntry[] = [];
    let next = before ?? Number.MAX_SAFE_INTEGER;
    let characters = 0;
    for (let seen = 0; seen < ROWS_PER_REQUEST; seen += step) {
      const rows = await narrowed(db, filter).where('seq', '<', next).limit(step).execute();
      for (const entry of await viewTrail(db, access, rows)) {
        if (matches(entry)) {
          const isFull = entries.length === limit || characters > PAGE_CHARACTERS;
          // Not the last row looked at: that may be one which only a hidden name matched.
          if (isFull) return { entries, next: entry.seq + 1, ...archived };
          entries.push(entry);
          characters += JSON.stringify(entry).length;
        }
        next = entry.seq;
      }
      if (rows.length < step) return { entries, ...archived };
    }
    return { entries, next, ...archived };
  });
}

/** A first cut. What the reader is shown of each row is matched again. */
function narrowed(db: Db, { kind, user, doctype, from, until }: TrailFilter) {
  let rows = trailRows(db);
  if (kind === 'other') rows = rows.where('action', 'not in', Object.values(TRAIL_ACTIONS).flat());
  else if (kind) rows = rows.where('action', 'in', TRAIL_ACTIONS[kind]);
  if (user !== undefined) rows = rows.where('user_name', '=', user);
  if (doctype !== undefined) rows = rows.where('audit.doctype', '=', doctype);
  if (from) rows = rows.where('at', '>=', new Date(from).toISOString());
  if (until) rows = rows.where('at', '<', new Date(until).toISOString());
  return rows;
}
