import type { AuthPolicy } from '../doctypes/auth-policy.ts';
import { fail } from '../errors/failure.ts';

export type LockoutPolicy = Pick<AuthPolicy, 'maxLoginAttempts' | 'lockoutDuration'>;

/** Passwords tried since the last right one. */
export interface Attempts {
  readonly count: number;
  readonly lastAt: number;
}

/**
 * Counts an attempt before its password is looked at, or refuses it. So a locked account gives one
 * answer for right and wrong, and guesses sent all at once are counted like any others.
 */
export function countAttempt(
  attempts: Attempts | undefined,
  { maxLoginAttempts, lockoutDuration }: LockoutPolicy,
  now: number,
): Attempts {
  const until = (attempts?.lastAt ?? -Infinity) + lockoutDuration * 60_000;
  const count = attempts && now < until ? attempts.count : 0;
  if (maxLoginAttempts > 0 && count >= maxLoginAttempts) {
    fail('locked-out', { until: new Date(until).toISOString() });
  }
  return { count: count + 1, lastAt: now };
}
