import { abridged } from '../../commands/activity/abridge.ts';
import type { Digest } from '../../protocol/digest.ts';
import { TRAIL_KEPT, type TrailNews } from '../../protocol/trail.ts';
import type { Snapshot } from '../company/company.ts';
import type { Db } from '../storage/tables.ts';
import type { Outlook } from '../sync/outlook.ts';
import { trailRows, viewTrail } from './trail-view.ts';

const EDITS_KEPT = 40;

/**
 * Brings a device's copy of the newest entries up to date: those that are new, and those whose
 * document has changed, since that may change what the user sees of them. When the user's rights
 * have changed, or the trail is no longer the one that the device read, it is all of them.
 */
export async function trailNewsFor(
  { db, head }: Snapshot,
  { access, views, inputs }: Outlook,
  held: string | undefined,
  digest: Digest,
): Promise<TrailNews | undefined> {
  if (!access.screens.includes('AuditTrail')) {
    return held ? { digest: '', keepFrom: Number.MAX_SAFE_INTEGER, entries: [] } : undefined;
  }
  const { audit_seq: last, audit_hash: lastHash } = await db
    .selectFrom('head')
    .select(['audit_seq', 'audit_hash'])
    .executeTakeFirstOrThrow();
  const stampOf = (hash?: string) => digest([hash, views, inputs.digest, access.roles]);
  const [, seq = '0', position = '0', stamp] =
    /^(\d{1,15}) (\d{1,15}) (.+)$/.exec(held ?? '') ?? [];
  const isCurrent = stamp === stampOf(await hashAt(db, Number(seq)));

  const first = Math.max(0, last - TRAIL_KEPT) + 1;
  const rows = await trailRows(db)
    .where('seq', '>=', first)
    .$if(isCurrent, (query) =>
      query.where(({ eb, or, exists, selectFrom }) =>
        or([
          eb('seq', '>', Number(seq)),
          exists(
            selectFrom('changes')
              .select('position')
              .whereRef('changes.doctype', '=', 'audit.doctype')
              .whereRef('changes.name', '=', 'audit.name')
              .where('position', '>', Number(position)),
          ),
        ]),
      ),
    )
    .execute();
  if (isCurrent && rows.length === 0) return undefined;
  return {
    digest: `${last} ${head.position} ${stampOf(lastHash)}`,
    keepFrom: isCurrent ? first : Number.MAX_SAFE_INTEGER,
    entries: (await viewTrail(db, access, rows)).map((entry) => abridged(entry, EDITS_KEPT)),
  };
}

async function hashAt(db: Db, seq: number): Promise<string | undefined> {
  const row = await db.selectFrom('audit').select('hash').where('seq', '=', seq).executeTakeFirst();
  return row?.hash;
}
