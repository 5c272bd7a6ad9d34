import type { UserAccess } from '../../engine/access.ts';
import { SELECT } from '../../engine/rights.ts';
import type { ReplyOf, RequestOf } from '../../protocol/routes.ts';
import type { Caller } from '../auth/sessions.ts';
import type { Company } from '../company/company.ts';
import { scanDocuments } from '../storage/documents.ts';
import type { Db } from '../storage/tables.ts';
import { takeOutlook } from './outlook.ts';

/** Counts only what the user is about to be sent, so it says nothing of any other document. */
export function countDocuments(
  company: Company,
  { doctypes }: RequestOf<'count'>,
  caller: Caller,
): Promise<ReplyOf<'count'>> {
  return company.read(async (snapshot) => {
    const { access, views } = takeOutlook(snapshot, caller.user, company.digest);
    const counts: Record<string, number> = {};
    for (const doctype of Object.keys(views).filter((name) => doctypes.includes(name))) {
      counts[doctype] = await countVisible(snapshot.db, access, doctype);
    }
    return { counts };
  });
}

export async function countVisible(db: Db, access: UserAccess, doctype: string): Promise<number> {
  if ((access.on(doctype)?.always ?? 0) & SELECT) {
    const { all } = await db
      .selectFrom('documents')
      .select(({ fn }) => fn.countAll().as('all'))
      .where('doctype', '=', doctype)
      .executeTakeFirstOrThrow();
    return Number(all);
  }
  let count = 0;
  for await (const doc of scanDocuments(db, doctype)) if (access.can('select', doc)) count++;
  return count;
}
