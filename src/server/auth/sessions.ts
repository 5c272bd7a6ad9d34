import { authPolicyOf, sessionLifetime } from '../../doctypes/auth-policy.ts';
import { KeywardError, type Result, fail } from '../../errors/failure.ts';
import type { RequestOf } from '../../protocol/routes.ts';
import type { Attribution } from '../company/audit.ts';
import type { Company } from '../company/company.ts';
import { execute } from '../company/execute.ts';
import { RENEW_EVERY } from '../devices/allowance.ts';
import { noteConfirmed } from '../devices/contact.ts';
import { getDocument } from '../storage/documents.ts';
import { CONTACT_ORIGIN } from '../storage/log.ts';
import { requireAllowedAddress } from './addresses.ts';
import { dropChallenges } from './challenges.ts';
import type { ClientInfo } from './client-info.ts';
import type { Enrolment } from './enrolments.ts';
import { fingerprint } from './fingerprint.ts';
import { findSession, renewSession } from './session-start.ts';
import { endSessions, revokeDevice, setStanding } from './standing.ts';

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
    const settings = await getDocument(db, { doctype: 'AuthSettings', name: 'AuthSettings' });
    const lifetime = sessionLifetime(authPolicyOf(settings));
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

export function signOut(company: Company, caller: Caller): Promise<void> {
  return company.write(async (transaction) => {
    await endSessions(transaction, caller.enrolment.id);
    await transaction.audit({ action: 'sign-out', ...attributionOf(caller) });
  });
}

/** Every other device needs a full sign-in. This one is in its user's hands, and only signs out. */
export function signOutEverywhere(company: Company, caller: Caller): Promise<void> {
  const { user, enrolment } = caller;
  return company.write(async (transaction) => {
    await setStanding(transaction, { user_name: user }, 'stale', enrolment.id);
    await endSessions(transaction, enrolment.id);
    await dropChallenges(transaction.db, user);
    await transaction.audit({ action: 'sign-out-everywhere', ...attributionOf(caller) });
  });
}

/** Everyone may revoke their own. Anyone else's is an edit to its Session, under the usual rights. */
export async function revoke(company: Company, request: RequestOf<'revoke'>, caller: Caller) {
  const ref = { doctype: 'Session', name: request.session };
  const isDevice = request.what === 'device';
  const result = await company.write(async (transaction): Promise<Result<unknown>> => {
    const doc = await transaction.get(ref);
    const row = await findSession(transaction.db, ref.name);
    if (row && doc?.user === caller.user) {
      if (isDevice) await revokeDevice(transaction, row.enrolment);
      else await setStanding(transaction, { id: row.enrolment }, 'stale');
      await transaction.audit({
        action: `revoke-${request.what}`,
        ...attributionOf(caller),
        ...ref,
      });
      return { ok: true, value: undefined };
    }
    const field = isDevice ? 'isDeviceRevoked' : 'isValid';
    const edit = { op: 'set', field, from: doc?.[field], to: isDevice } as const;
    const { id: origin, series_part: seriesPart } = caller.enrolment;
    const command = { type: 'update', ...ref, base: doc?.version ?? 0, edits: [edit] } as const;
    const outcome = await execute(transaction, command, {
      ...attributionOf(caller),
      origin,
      seriesPart,
    });
    // A session that has lapsed may still be going on at a device that is offline.
    if (outcome.ok && row) await setStanding(transaction, { id: row.enrolment }, 'stale');
    return outcome;
  });
  if (!result.ok) throw new KeywardError(result.error);
}
