import type { Change } from '../../commands/context.ts';
import { refOf } from '../../commands/links.ts';
import type { Document, Ref } from '../../engine/document.ts';
import type { Cursor } from '../../protocol/pull.ts';
import { getDocument, parseDocument } from './documents.ts';
import { isLost, readGaps } from './gaps.ts';
import type { Db, Tables } from './tables.ts';

/** The origin of what the server notes by itself, such as a last sign-in. It conflicts with nobody. */
export const SERVER_ORIGIN = 'server';

/** The same, for what only says that someone is still there. No device is woken for it. */
export const CONTACT_ORIGIN = 'contact';

export const SERVER_ORIGINS = [SERVER_ORIGIN, CONTACT_ORIGIN];

export interface LogEntry extends Ref, Cursor {
  readonly origin: string;
  readonly before: Document | undefined;
  /** The document as it is now, which later entries may have changed again. */
  readonly current: Document | undefined;
  /** Its newest history and comments, as they are now. */
  readonly activity: string | null;
  /** How many characters those three were stored in. */
  readonly size: number;
}

export async function readLog(
  db: Db,
  query: { after: number; doctypes: readonly string[]; limit: number },
): Promise<LogEntry[]> {
  if (query.doctypes.length === 0) return [];
  const rows = await db
    .selectFrom('changes')
    .leftJoin('documents', (join) =>
      join
        .onRef('documents.doctype', '=', 'changes.doctype')
        .onRef('documents.name', '=', 'changes.name'),
    )
    .select(['position', 'mark', 'changes.doctype', 'changes.name', 'origin', 'before'])
    .select(['data', 'activity'])
    .where('position', '>', query.after)
    // Written as an expression so that the planner walks the log, not the doctypes' whole history.
    .where((where) =>
      where(where.fn.coalesce('changes.doctype', where.val('')), 'in', query.doctypes),
    )
    .orderBy('position')
    .limit(query.limit)
    .execute();
  return rows.map(({ before, data, ...entry }) => ({
    ...entry,
    size: (before?.length ?? 0) + (data?.length ?? 0) + (entry.activity?.length ?? 0),
    before: before === null ? undefined : parseDocument(before),
    current: data === null ? undefined : parseDocument(data),
  }));
}

/** The whole log after a position, a page at a time. */
export async function* followLog(db: Db, after: number, doctypes: readonly string[]) {
  const limit = 100;
  for (let from: number | undefined = after; from !== undefined;) {
    const entries: LogEntry[] = await readLog(db, { after: from, doctypes, limit });
    yield* entries;
    from = entries[limit - 1]?.position;
  }
}

/** False for a cursor from a log that has since been replaced by an older copy. */
export async function isInLog(db: Db, { position, mark }: Cursor): Promise<boolean> {
  if (position === 0) return true;
  const entry = await db
    .selectFrom('changes')
    .select('mark')
    .where('position', '=', position)
    .executeTakeFirst();
  return entry?.mark === mark;
}

/** A change that a person made, as against what the server notes by itself. */
export type Authored = Pick<Tables['changes'], 'position' | 'origin' | 'former'>;

/** By name, and oldest first. */
export async function authoredChanges(db: Db, doctype: string, names: readonly string[]) {
  const rows = await db
    .selectFrom('changes')
    .select(['name', 'position', 'origin', 'former'])
    .where('doctype', '=', doctype)
    .where('name', 'in', names)
    .where('origin', 'not in', SERVER_ORIGINS)
    .execute();
  const found = new Map(names.map((name): [string, Authored[]] => [name, []]));
  for (const row of rows.toSorted((a, b) => a.position - b.position))
    found.get(row.name)?.push(row);
  return found;
}

/** `authored` are all the changes that people made to the document. */
export async function othersChanges(
  db: Db,
  ref: Ref,
  query: { since: number; origin: string; authored: readonly Authored[] },
): Promise<Change[]> {
  const later = query.authored.filter(({ position }) => position > query.since);
  // A version from a log that a restore lost includes the work that has since been sent again.
  const isResent = later.some(({ former }) => former !== null);
  const seen = isResent && isLost(await readGaps(db), query.since) ? query.since : 0;
  const isOthers = ({ origin, former }: Omit<Authored, 'position'>) =>
    origin !== query.origin && !SERVER_ORIGINS.includes(origin) && (former ?? Infinity) > seen;
  if (!later.some(isOthers)) return [];

  const rows = await db
    .selectFrom('changes')
    .select(['origin', 'before', 'former'])
    .where('doctype', '=', ref.doctype)
    .where('name', '=', ref.name)
    .where('position', '>', query.since)
    .orderBy('position')
    .execute();
  const versions = rows.map(({ before }) => (before === null ? undefined : parseDocument(before)));
  versions.push(await getDocument(db, ref));
  return rows.flatMap((row, index) => {
    const after = versions[index + 1];
    // Arriving under this name, as a rename does, is a change, but of no field.
    return isOthers(row) ? [{ ...refOf(ref), before: versions[index] ?? after, after }] : [];
  });
}
