import { momentsOf } from '../../commands/policies/moments.ts';
import { authPolicyOf, offlineAllowanceOf } from '../../doctypes/auth-policy.ts';
import type { Enrolment } from '../auth/enrolments.ts';
import type { Transaction } from '../company/transaction.ts';

const MINUTE = 60_000;
const MINUTES_A_DAY = 24 * 60;

/** Noting every request would flood the log. */
export const RENEW_EVERY = 5 * MINUTE;

/**
 * In minutes: how long from now a user could work offline. A role that shortens it may end
 * meanwhile, and the device then goes by the longer one.
 */
export async function longestAllowance(transaction: Transaction, user: string): Promise<number> {
  const { engine, now } = transaction;
  const policy = await transaction.authPolicy();
  const spans = momentsOf([transaction.accessOf(user)], now).flatMap((moment) => {
    const access =
      moment === now ? transaction.accessOf(user) : engine.forUser(user, { now: moment });
    const minutes = Math.ceil(offlineAllowanceOf(policy, access) * MINUTES_A_DAY);
    return +moment <= +now + minutes * MINUTE ? [minutes] : [];
  });
  return Math.max(...spans);
}

/** Never too early: any request until the next renewal confirms the user too, and is not noted. */
export function allowanceEnd(confirmedAt: string, { allowance }: Enrolment): string {
  const minutes = allowance ?? authPolicyOf(undefined).offlineAllowance * MINUTES_A_DAY;
  return new Date(Date.parse(confirmedAt) + RENEW_EVERY + minutes * MINUTE).toISOString();
}
