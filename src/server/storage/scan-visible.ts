import { setImmediate } from 'node:timers/promises';
import type { UserAccess } from '../../engine/access.ts';
import { SELECT } from '../../engine/rights.ts';
import { compareNames } from '../../protocol/name-order.ts';
import { SCAN_ROWS, type Stored, parseStored, scanStored, storedRows } from './documents.ts';
import { type Lead, type Route, routesTo } from './leads.ts';
import type { Db } from './tables.ts';
import type { Cut } from './window.ts';

/** Sorted names, complete up to `end`, or to the last document if there is no `end`. */
interface Stretch {
  readonly names: readonly string[];
  readonly end: string | undefined;
}

type NextStretch = (after: string, limit: number) => Promise<Stretch>;

/** A scan that goes on asks for more names at a time. */
const NAMES = { first: 1_000, most: 16_000 };

/**
 * The documents that a user may select, in name order, a few at a time. What it reads follows what
 * they may see, not what is stored. A batch may be empty.
 */
export async function* scanVisible(
  db: Db,
  access: UserAccess,
  doctype: string,
  { after = '', cut }: { after?: string; cut?: Cut } = {},
): AsyncGenerator<Stored[]> {
  const on = access.on(doctype);
  if (!on) return;
  const routes = routesTo(access, on);
  const next: NextStretch | undefined = routes
    ? (...place) => alongRoutes(db, doctype, routes, ...place)
    : cut && ((...place) => withinCut(db, doctype, cut, ...place));
  const batches = next ? scanNamed(db, doctype, next, after, cut) : scanStored(db, doctype, after);
  for await (const batch of batches) {
    yield batch.filter(({ doc }) => on.can(SELECT, doc));
    // SQLite answers without a pause, in which no other request would be heard.
    if (batch.length === SCAN_ROWS || cut) await setImmediate();
  }
}

async function* scanNamed(db: Db, doctype: string, next: NextStretch, after: string, cut?: Cut) {
  let limit = NAMES.first;
  for (let from: string | undefined = after; from !== undefined;) {
    const { names, end }: Stretch = await next(from, limit);
    for (let start = 0; start < names.length; start += SCAN_ROWS) {
      const named = storedRows(db, doctype).where(
        'name',
        'in',
        names.slice(start, start + SCAN_ROWS),
      );
      const rows = await (cut ? named.where(cut.rows) : named).execute();
      yield rows.toSorted((a, b) => compareNames(a.name, b.name)).map(parseStored);
    }
    [from, limit] = [end, Math.min(2 * limit, NAMES.most)];
  }
}

async function withinCut(db: Db, doctype: string, cut: Cut, after: string, limit: number) {
  const rows = await db
    .selectFrom('documents')
    .select('name')
    .where('doctype', '=', doctype)
    .where('name', '>', after)
    .where(cut.rows)
    .orderBy('name')
    .limit(limit)
    .execute();
  return { names: rows.map(({ name }) => name), end: rows[limit - 1]?.name };
}

async function alongRoutes(
  db: Db,
  doctype: string,
  routes: readonly Route[],
  after: string,
  limit: number,
): Promise<Stretch> {
  const taken: Stretch[] = [];
  for (const route of routes) {
    const options: Stretch[] = [];
    for (const lead of route) options.push(await alongLead(db, doctype, lead, after, limit));
    // Any lead of a route will do, and the one that gets furthest is the narrowest.
    taken.push(...options.toSorted((a, b) => byEnd(b, a)).slice(0, 1));
  }
  const end = taken.toSorted(byEnd)[0]?.end;
  const names = [...new Set(taken.flatMap((stretch) => stretch.names))]
    .filter((name) => end === undefined || compareNames(name, end) <= 0)
    .toSorted(compareNames);
  return { names, end };
}

async function alongLead(db: Db, doctype: string, lead: Lead, after: string, limit: number) {
  const { names = [], links } = lead;
  const rows = links?.names.length
    ? await db
        .selectFrom('links')
        .select('name')
        .where('to_doctype', '=', links.doctype)
        .where('to_name', 'in', links.names)
        .where('doctype', '=', doctype)
        .where('name', '>', after)
        .orderBy('name')
        .limit(limit)
        .execute()
    : [];
  const ahead = names.filter((name) => compareNames(name, after) > 0);
  return { names: [...ahead, ...rows.map(({ name }) => name)], end: rows[limit - 1]?.name };
}

function byEnd(a: Stretch, b: Stretch): number {
  if (a.end !== undefined && b.end !== undefined) return compareNames(a.end, b.end);
  return (
    Number(a.end === undefined) - Number(b.end === undefined) || b.names.length - a.names.length
  );
}
