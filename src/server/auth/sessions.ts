import { sql } from 'kysely';
import { authPolicyOf, sessionLifetime } from '../../doctypes/auth-policy.ts';
import { fail } from '../../errors/failure.ts';
import type { Attribution } from '../company/audit.ts';
import type { Company } from '../company/company.ts';
import { findingTogether } from '../company/together.ts';
import { RENEW_EVERY } from '../devices/allowance.ts';
import { noteConfirmed } from '../devices/contact.ts';
import { parseDocument } from '../storage/documents.ts';
import { CONTACT_ORIGIN } from '../storage/log.ts';
import type { Tables } from '../storage/tables.ts';
import { requireAllowedAddress } from './addresses.ts';
import type { ClientInfo } from './client-info.ts';
import type { Enrolment } from './enrolments.ts';
import { fingerprint } from './fingerprint.ts';
import { renewSession } from './session-start.ts';

export interface Caller {
  readonly session: string;
  readonly user: string;
  readonly enrolment: Enrolment;
  readonly client: ClientInfo;
}

/** Finds whose bearer token this is, and counts the request as activity. */
export async function authenticate(company: Company, token: string, client: ClientInfo) {
  const row = await findByToken(company, fingerprint(token));
  if (row?.standing !== 'active') fail('session-ended');
  const { session, renewed_at, lock_order: order, hash: _, account, settings, ...enrolment } = row;
  const lifetime = sessionLifetime(authPolicyOf(settings ? parseDocument(settings) : undefined));
  const age = +company.now - Date.parse(renewed_at);
  if (age >= lifetime) fail('session-ended');
  if (order) fail('session-locked', { order });
  requireAllowedAddress(account ? parseDocument(account) : undefined, client.address);
  const caller: Caller = { session, user: enrolment.user_name, enrolment, client };
  if (age >= Math.min(RENEW_EVERY, lifetime / 2)) {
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

interface Found extends Enrolment, Pick<Tables['sessions'], 'renewed_at' | 'lock_order'> {
  readonly session: string;
  readonly hash: string;
  readonly account: string | null;
  readonly settings: string | null;
}

/** Every signed-in request asks this, so it is one statement. The `||` keeps it off the index of states. */
const findByToken = findingTogether(
  async (db, hashes) => {
    const { rows } = await sql<Found>`
      select enrolments.*, sessions.id as session, token_hash as hash, renewed_at, lock_order,
        (select data from documents where doctype = 'User' and name = user_name) as account,
        (select data from documents where doctype = 'AuthSettings' and name = 'AuthSettings') as settings
      from sessions join enrolments on enrolments.id = sessions.enrolment
      where token_hash in (${sql.join(hashes)}) and state || '' = 'live'`.execute(db);
    return rows;
  },
  ({ hash }) => hash,
);
