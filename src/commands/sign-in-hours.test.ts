import { expect, test } from 'vitest';
import { requireSignInHours } from './sign-in-hours.ts';

const day = { loginAfter: '09:00', loginBefore: '18:00' };
const night = { loginAfter: '22:00', loginBefore: '06:00' };
const paris = { ...day, timeZone: 'Europe/Paris' };

test.each([
  [{}, '2026-01-15T00:00Z', true],
  [day, '2026-01-15T08:59Z', false],
  [day, '2026-01-15T09:00Z', true],
  [day, '2026-01-15T18:00Z', false],
  [{ loginAfter: '09:00' }, '2026-01-15T23:59Z', true],
  [{ loginBefore: '09:00' }, '2026-01-15T09:30Z', false],
  [night, '2026-01-15T23:00Z', true],
  [night, '2026-01-15T00:00Z', true],
  [night, '2026-01-15T12:00Z', false],
  [paris, '2026-01-15T07:30Z', false],
  [paris, '2026-07-15T07:30Z', true],
])('hours %j admit at %s: %s', (user, time, admits) => {
  let refusal;
  try {
    requireSignInHours(user, Date.parse(time));
  } catch (error) {
    refusal = error.code;
  }
  expect(refusal).toBe(admits ? undefined : 'outside-hours');
});
