import { sql } from 'kysely';
import type { UserAccess } from '../../engine/access.ts';
import type { Doctype } from '../../engine/doctype.ts';
import { SELECT } from '../../engine/rights.ts';
import { scanVisible } from '../storage/scan-visible.ts';
import type { Db } from '../storage/tables.ts';
import { agingRows, isTransaction, mayAge } from '../storage/window.ts';

/** What a user may see of one doctype. It says nothing of any other document. */
export interface Tally {
  /** How many a device must keep. */
  readonly kept: number;
  /** The versions of the newest of the rest, newest first. */
  readonly versions: readonly number[];
}

export async function tally(
  db: Db,
  access: UserAccess,
  name: string,
  most: number,
): Promise<Tally> {
  const on = access.on(name);
  if (!on) return { kept: 0, versions: [] };
  if (on.always & SELECT) return tallyAll(db, on.doctype, most);
  let kept = 0;
  let versions: number[] = [];
  for await (const batch of scanVisible(db, access, name)) {
    for (const { doc } of batch) {
      if (mayAge(on.doctype, doc)) versions.push(doc.version ?? 0);
      else kept++;
    }
    if (versions.length > 2 * most) versions = newestOf(versions, most);
  }
  return { kept, versions: newestOf(versions, most) };
}

export function newestOf(versions: readonly number[], most: number): number[] {
  return versions.toSorted((a, b) => b - a).slice(0, most);
}

/** From an index alone. */
async function tallyAll(db: Db, doctype: Doctype, most: number): Promise<Tally> {
  const all = db.selectFrom('documents').where('doctype', '=', doctype.name);
  const aging = isTransaction(doctype) ? agingRows(doctype) : undefined;
  const { kept } = await (aging ? all.where(sql<boolean>`not (${aging})`) : all)
    .select(({ fn }) => fn.countAll().as('kept'))
    .executeTakeFirstOrThrow();
  const newest = aging && all.where(aging).select('version').orderBy('version', 'desc').limit(most);
  const rows = (await newest?.execute()) ?? [];
  return { kept: Number(kept), versions: rows.map(({ version }) => version) };
}
