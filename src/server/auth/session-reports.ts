import type { RequestOf } from '../../protocol/routes.ts';
import { unseal } from '../../protocol/seal.ts';
import { type SessionReport, type SessionStart, sessionStart } from '../../protocol/sessions.ts';
import type { Company } from '../company/company.ts';
import type { Transaction } from '../company/transaction.ts';
import type { ClientInfo } from './client-info.ts';
import { type Enrolment, enrolmentOf, requireTicket } from './enrolments.ts';
import { findSession, recordSession } from './session-start.ts';
import { endSession, setLockOrder } from './standing.ts';

/** Hears, perhaps days late, that sessions began, locked, unlocked or ended. It grants nothing. */
export async function receiveReports(
  company: Company,
  request: RequestOf<'session-reports'>,
  client: ClientInfo,
): Promise<void> {
  const ticket = await requireTicket(company, request.ticket);
  const key = await company.keys.enrolmentKey(ticket.id);
  await company.write(async (transaction) => {
    const enrolment = await enrolmentOf(transaction, ticket);
    if (transaction.accessOf(enrolment.user_name).profile.status === 'unknown') return;
    for (const report of request.reports) {
      const start = sessionStart.safeParse(await unseal(report.start, 'session', key)).data;
      if (start) await receive(transaction, enrolment, { ...report, ...start }, client);
    }
  });
}

async function receive(
  transaction: Transaction,
  enrolment: Enrolment,
  report: SessionReport & SessionStart,
  client: ClientInfo,
): Promise<void> {
  const { id, state, at, order } = report;
  const known = await findSession(transaction.db, id);
  if (!known) await recordSession(transaction, enrolment, report, client, 'device');
  else if (known.enrolment !== enrolment.id || !['live', 'lapsed'].includes(known.state)) return;

  if (state === 'ended' || enrolment.standing !== 'active') {
    const { user_name: user, device } = enrolment;
    await endSession(transaction, id);
    await transaction.audit({
      action: 'sign-out',
      user,
      device,
      address: client.address,
      deviceTime: at,
    });
    return;
  }
  // An unlock from before the device heard the administrator's order does not answer it.
  if (known?.lock_order && (state === 'locked' || known.lock_order !== order)) return;
  if (known?.lock_order) await setLockOrder(transaction, id, null);

  const ref = { doctype: 'Session', name: id };
  const isLocked = state === 'locked';
  if ((await transaction.get(ref))?.isLocked === isLocked) return;
  const now = transaction.now.toISOString();
  await transaction.annotate(ref, {
    isLocked,
    lockedAt: isLocked ? (at < now ? at : now) : undefined,
  });
}
