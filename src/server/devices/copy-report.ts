import type { CopyReport } from '../../protocol/pull.ts';
import { findEnrolment } from '../auth/enrolments.ts';
import type { Caller } from '../auth/sessions.ts';
import type { Company } from '../company/company.ts';
import { isInLog } from '../storage/log.ts';
import { longestAllowance } from './allowance.ts';
import { noteArrival } from './revocations.ts';

/**
 * Hears how far a device's copy has come, and what it holds. That a reply was sent proves nothing:
 * a revocation has arrived only once the device says that it has stored it.
 */
export async function receiveCopyReport(company: Company, report: CopyReport, caller: Caller) {
  await company.write(async (transaction) => {
    const { db, engine, head } = transaction;
    const enrolment = await findEnrolment(db, caller.enrolment.id);
    if (enrolment?.standing !== 'active' || !(await isInLog(db, report.cursor))) return;
    const counts = engine.schema.parents.flatMap(({ name }) =>
      report.holdings[name] ? [[name, report.holdings[name]]] : [],
    );
    const current = await longestAllowance(transaction, caller.user);
    const isLatest = report.cursor.position === head.position;
    await db
      .updateTable('enrolments')
      .set({
        holdings: JSON.stringify(Object.fromEntries(counts)),
        allowance: isLatest ? current : Math.max(current, enrolment.allowance ?? 0),
      })
      .where('id', '=', enrolment.id)
      .execute();
    if (enrolment.awaited !== null && enrolment.awaited <= report.cursor.position) {
      await noteArrival(transaction, enrolment);
    }
  });
  return { done: true } as const;
}
