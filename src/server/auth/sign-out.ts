import { KeywardError, type Result } from '../../errors/failure.ts';
import type { RequestOf } from '../../protocol/routes.ts';
import type { Company } from '../company/company.ts';
import { execute } from '../company/execute.ts';
import { dropChallenges } from './challenges.ts';
import { findSession } from './session-start.ts';
import { type Caller, attributionOf } from './sessions.ts';
import { endSessions, revokeDevice, setStanding } from './standing.ts';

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
