import type { UserAccess } from '../../engine/access.ts';
import type { Ref } from '../../engine/document.ts';
import type { Digest } from '../../protocol/digest.ts';
import { asGiven, reportsOf } from '../../reports/disclosure.ts';
import { getDocument } from '../storage/documents.ts';
import type { Db } from '../storage/tables.ts';
import type { Outlook } from './outlook.ts';

/**
 * Adds to a user's inputs the reports that their roles give. What they may have of one depends on
 * other documents than itself, so it is judged on each pull, and not when the report changes.
 */
export async function withGivenReports(
  db: Db,
  access: UserAccess,
  inputs: Outlook['inputs'],
  digest: Digest,
): Promise<Outlook['inputs']> {
  const company = { get: (ref: Ref) => getDocument(db, ref) };
  const reports = [];
  for (const name of reportsOf(access)) {
    const report = await company.get({ doctype: 'Report', name });
    if (report) reports.push(await asGiven({ access, company }, report));
  }
  if (reports.length === 0) return inputs;
  return { digest: digest([inputs.digest, reports]), records: [...inputs.records, ...reports] };
}
