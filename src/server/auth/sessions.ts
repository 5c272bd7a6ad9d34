import { sessionLifetime } from '../../doctypes/auth-policy.ts';
import { fail } from '../../errors/failure.ts';
import type { Attribution } from '../company/audit.ts';
import type { Company } from '../company/company.ts';
import { RENEW_EVERY } from '../devices/allowance.ts';
import { noteConfirmed } from '../devices/contact.ts';
import { getDocument } from '../storage/documents.ts';
import { CONTACT_ORIGIN } from '../storage/log.ts';
import { requireAllowedAddress } from './addresses.ts';
import type { ClientInfo } from './client-info.ts';
import type { Enrolment } from './enrolments.ts';
import { fingerprint } from './fingerprint.ts';
import { readAuthPolicy } from './read-policy.ts';
import { renewSession } from './session-start.ts';

export interface Caller {
  readonly session: string;
  readonly user: string;
  readonly enrolment: Enrolment;
  readonly client: ClientInfo;
}

/** Finds whose bearer token this is, and counts the request as activity. */
export async function authenticate(company: Company, token: string, client: ClientInfo) {
  const { caller, isDue } = await company.read(async ({ db, now, releaseEngine }) => {
    releaseEngine();
    const row = await db
      .selectFrom('sessions')
      .innerJoin('enrolments', 'enrolments.id', 'sessions.enrolment')
      .selectAll('enrolments')
      .select(['sessions.id as session', 'renewed_at', 'lock_order'])
      .where('token_hash', '=', fingerprint(token))
      .where('state', '=', 'live')
      .executeTakeFirst();
    if (row?.standing !== 'active') fail('session-ended');
    const { session, renewed_at, lock_order: order, ...enrolment } = row;
    const lifetime = sessionLifetime(await readAuthPolicy(db));
    const age = +now - Date.parse(renewed_at);
    if (age >= lifetime) fail('session-ended');
    if (order) fail('session-locked', { order });
    const user = enrolment.user_name;
    requireAllowedAddress(await getDocument(db, { doctype: 'User', name: user }), client.address);
    return {
      caller: { session, user, enrolment, client } satisfies Caller,
      isDue: age >= Math.min(RENEW_EVERY, lifetime / 2),
    };
  });
  if (isDue) {
    await company.write(async (transaction) => {
      await renewSession(transaction, caller, CONTACT_ORIGIN);
      await noteConfirmed(transaction, caller.enrolment, client);
    });
  }
  return caller;
}

export function attributionOf({ user, enrolment, client }: Caller) {
  return { user, device: enrolment.device, address: client.address } satisfies Attribution;
}
