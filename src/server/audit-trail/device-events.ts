import { type EventReport, stampedEvent } from '../../protocol/device-events.ts';
import type { RequestOf } from '../../protocol/routes.ts';
import { unseal } from '../../protocol/seal.ts';
import type { ClientInfo } from '../auth/client-info.ts';
import { enrolmentOf, requireTicket } from '../auth/enrolments.ts';
import type { Company } from '../company/company.ts';

export interface DeviceEventTables {
  /** The events that are in the audit trail, so that a repeat is not entered twice. */
  heard_events: { enrolment: string; id: string };
}

/** Enters what a device says happened on it, perhaps days ago. It grants nothing. */
export async function receiveDeviceEvents(
  company: Company,
  request: RequestOf<'device-events'>,
  { address }: ClientInfo,
): Promise<void> {
  const ticket = await requireTicket(company, request.ticket);
  const key = await company.keys.enrolmentKey(ticket.id);
  const events = await Promise.all(request.events.map((report) => open(report, key)));
  await company.write(async (transaction) => {
    const { id: enrolment, user_name: user, device } = await enrolmentOf(transaction, ticket);
    for (const { id, at, ...event } of events.filter((each) => each !== undefined)) {
      const fresh = await transaction.db
        .insertInto('heard_events')
        .values({ enrolment, id })
        .onConflict((conflict) => conflict.doNothing())
        .returning('id')
        .execute();
      if (fresh.length === 0) continue;
      await transaction.audit({ ...event, user, device, address, deviceTime: at, isClaim: true });
    }
  });
}

/** One that does not prove itself is passed over: anyone could have sent it. */
async function open(report: EventReport, key: CryptoKey) {
  if (!('sealed' in report)) return report;
  return stampedEvent.safeParse(await unseal(report.sealed, 'event', key)).data;
}
