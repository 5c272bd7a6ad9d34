import {
  type ErrorCode,
  type Failure,
  attempt,
  fail,
  failure,
  hasCode,
} from '../../errors/failure.ts';
import type { Account } from '../accounts/accounts.ts';
import { admitLocally } from '../accounts/admission.ts';
import { post } from '../sync/server-api.ts';
import { type AskServer, type Door, type Entry, enterByServer, enterWithKey } from './entry.ts';
import { refuseEntry } from './refuse-entry.ts';

export interface PasswordAttempt {
  readonly login: string;
  readonly password: string;
  readonly account: Account | undefined;
}

/** A shut vault cannot have heard of new hours, or of a new password that has ended a lockout. */
const SERVER_MAY_DIFFER: readonly ErrorCode[] = ['sign-in-required', 'outside-hours', 'locked-out'];

/**
 * The device tries by itself first, so that the network is never on the way to a screen. The server
 * is asked about a new user, and about a password that may have changed.
 */
export async function openWithPassword(
  door: Door,
  { login, password, account }: PasswordAttempt,
): Promise<Entry> {
  const { services } = door;
  const tried = await attempt(async () => {
    const local = account && (await admitLocally(services, account, password));
    return local && enterWithKey(door, local);
  });
  if (tried.ok && tried.value) return tried.value;
  const refuse = (reason: Failure) => refuseEntry(services, account, reason);
  if (!tried.ok && !SERVER_MAY_DIFFER.includes(tried.error.code)) return refuse(tried.error);

  const ask: AskServer = (arrival) =>
    post(services.platform, 'sign-in', { ...arrival, login, password });
  return enterByServer(door, ask, { password }).catch((error: unknown) => {
    if (!hasCode(error, 'offline')) throw error;
    if (!tried.ok) return refuse(tried.error);
    if (!account) fail('first-sign-in-needs-network');
    return refuse(failure(account.wraps.password ? 'wrong-credentials' : 'sign-in-required'));
  });
}
