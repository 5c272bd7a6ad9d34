import { mayManage, restrictionsOf } from '../../commands/restrictions.ts';
import type { Ref } from '../../engine/document.ts';
import type { ReplyOf, RequestOf } from '../../protocol/routes.ts';
import type { Caller } from '../auth/sessions.ts';
import type { Company } from '../company/company.ts';
import { getDocument } from '../storage/documents.ts';

/**
 * The restrictions of one user or team that the caller manages. Managing gives no right to read
 * UserPermission, so these rows are shown on request and never stored on a device.
 */
export function managedRestrictions(
  company: Company,
  holder: RequestOf<'restrictions'>,
  { user }: Caller,
): Promise<ReplyOf<'restrictions'>> {
  return company.read(async ({ db, engine, accessOf }) => {
    const state = { get: (ref: Ref) => getDocument(db, ref), isWhole: () => true };
    const access = accessOf(user);
    const restrictions = [];
    for (const row of restrictionsOf(holder, engine)) {
      if (await mayManage(row, { access, state })) restrictions.push(row);
    }
    return { restrictions };
  });
}
