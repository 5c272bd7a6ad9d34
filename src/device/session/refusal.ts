import { type Failure, type KeywardError, hasCode } from '../../errors/failure.ts';
import type { Session } from './session.ts';

/** The server's word that a session may not go on as it is. */
export interface Refusal {
  readonly session: Session;
  readonly failure: Failure;
}

export function isRefusal(error: unknown): error is KeywardError {
  return hasCode(
    error,
    'sign-in-required',
    'unknown-enrolment',
    'session-locked',
    'session-displaced',
  );
}

/** Stores what a refusal means for the next attempt to get in. */
export async function noteRefusal({ session, failure }: Refusal): Promise<void> {
  const { accounts, sessions } = session.services;
  const { enrolment } = session.admission;
  if (failure.code === 'session-locked')
    return sessions.lockByOrder(enrolment, failure.details.order);
  await sessions.mark(enrolment, 'ended');
  if (failure.code === 'sign-in-required') await accounts.update(enrolment, { wraps: {} });
}
