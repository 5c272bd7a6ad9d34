import { fail, hasCode } from '../../errors/failure.ts';
import type { Account } from '../accounts/accounts.ts';
import {
  type Admission,
  type AskServer,
  admitByServer,
  admitLocally,
  explainOffline,
} from '../accounts/admission.ts';
import type { Services } from '../services.ts';
import { post } from '../sync/server-api.ts';
import type { Session } from './session.ts';

export interface PasswordAttempt {
  readonly login: string;
  readonly password: string;
  readonly account: Account | undefined;
  /** Unlocking goes on with the same session, unless that has timed out. */
  readonly isUnlock: boolean;
}

/**
 * The device tries by itself first, so that the network is never on the way to a screen. The server
 * is asked about a new user, a password that has changed, and an allowance that has run out.
 */
export async function openWithPassword(
  services: Services,
  { login, password, account, isUnlock }: PasswordAttempt,
  open: (admission: Admission) => Promise<Session>,
): Promise<Session> {
  const local = account && (await admitLocally(services, account, password));
  const session = local && (await open(local).catch(unlessDamaged));
  if (session && !session.isPastAllowance) {
    if (!isUnlock || session.hasTimedOut) await session.connection.begin();
    return session;
  }
  await session?.close();
  const ask: AskServer = (arrival) =>
    post(services.platform, 'sign-in', { ...arrival, login, password });
  const admission = await admitByServer(services, ask, { password }).catch((error: unknown) => {
    if (local && hasCode(error, 'offline')) fail(session ? 'offline-too-long' : 'sign-in-required');
    return explainOffline(error, account);
  });
  return open(admission);
}

function unlessDamaged(error: unknown): undefined {
  if (hasCode(error, 'sign-in-required')) return undefined;
  throw error;
}
