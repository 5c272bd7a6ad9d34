import { type Failure, KeywardError } from '../../errors/failure.ts';
import type { Account } from '../accounts/accounts.ts';
import type { Services } from '../services.ts';

/** Refuses a sign-in or an unlock that never reached the server, so that only this device can audit it. */
export async function refuseEntry(
  { events }: Services,
  account: Account | undefined,
  reason: Failure,
): Promise<never> {
  const event = { action: 'sign-in-failed', code: reason.code } as const;
  // A full disk must not hide from the user why they were refused.
  if (account) await events.addAtDoor(account.ticket, event).catch(() => undefined);
  throw new KeywardError(reason);
}
