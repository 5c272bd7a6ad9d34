import type { Link } from '../company/audit.ts';
import { type Database, inSnapshot } from '../storage/database.ts';
import { readMeta } from '../storage/meta.ts';
import type { Db } from '../storage/tables.ts';
import { archivedRows, startOfArchive } from './archive-file.ts';
import { type AuditRow, ORIGIN, auditRows, broken, requireNext } from './chain.ts';

export const ARCHIVED = 'audit-archived';

/** The entries that were checked: those after one link, up to and including another. */
export interface Stretch {
  readonly after: Link;
  readonly last: Link;
}

export interface TrailParts {
  /** In any order. */
  readonly archives?: readonly string[];
  readonly database?: Database;
  /** A link noted down earlier. Whoever can write the database could rebuild the chain, but not that. */
  readonly known?: Link;
}

/** Checks archives and then the database as one chain. It fails on the first entry that is wrong. */
export async function verifyTrail({
  archives = [],
  database,
  known,
}: TrailParts): Promise<Stretch> {
  const walk = new Walk(known);
  const starts = await Promise.all(
    archives.map(async (file) => ({ file, after: await startOfArchive(file) })),
  );
  for (const { file, after } of starts.toSorted((a, b) => a.after.seq - b.after.seq)) {
    await walk.through(after, archivedRows(file));
  }
  if (database) await inSnapshot(database, (db) => walkTable(db, walk));
  const { after = ORIGIN, last = ORIGIN } = walk;
  if (known && known.seq > last.seq) broken(known.seq, `is missing: the last one is ${last.seq}`);
  if (known && known.seq < after.seq) broken(known.seq, 'is in an archive that was not given');
  return { after, last };
}

export async function archivedUpTo(db: Db): Promise<Link> {
  return (await readMeta<Link>(db, ARCHIVED)) ?? ORIGIN;
}

async function walkTable(db: Db, walk: Walk): Promise<void> {
  const head = await db.selectFrom('head').selectAll().executeTakeFirstOrThrow();
  const after = await archivedUpTo(db);
  const { last, archived } = await walk.through(after, auditRows(db));
  if (last.seq < head.audit_seq) {
    broken(last.seq + 1, `was removed: the trail is cut off, and should end at ${head.audit_seq}`);
  }
  if (last.seq > head.audit_seq) broken(head.audit_seq + 1, 'was added, and not by Keyward');
  if (last.hash !== head.audit_hash) broken(last.seq, 'was altered: the trail ended otherwise');
  // Archiving is itself an entry, so that removing the oldest entries cannot pass for it.
  if (!isSame(archived, after)) broken(archived.seq + 1, 'was removed, and is in no archive');
}

class Walk {
  after: Link | undefined;
  last: Link | undefined;
  readonly #known: Link | undefined;

  constructor(known: Link | undefined) {
    this.#known = known;
  }

  async through(after: Link, rows: AsyncIterable<AuditRow>) {
    if (this.last && !isSame(this.last, after)) {
      const problem =
        this.last.seq < after.seq
          ? 'is in none of the archives given'
          : 'does not follow: an archive is given twice, or is of another trail';
      broken(this.last.seq + 1, problem);
    }
    this.after ??= after;
    let last = this.#reach(after);
    let archived = ORIGIN;
    for await (const row of rows) {
      archived = requireNext(last, row).archived ?? archived;
      last = this.#reach(row);
    }
    return { last, archived };
  }

  #reach({ seq, hash }: Link): Link {
    if (seq === this.#known?.seq && hash !== this.#known.hash) {
      broken(seq, 'is not as it was noted: it, or one before it, was rewritten');
    }
    return (this.last = { seq, hash });
  }
}

function isSame(a: Link, b: Link): boolean {
  return a.seq === b.seq && a.hash === b.hash;
}
