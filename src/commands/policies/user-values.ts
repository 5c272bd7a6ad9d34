import ipaddr from 'ipaddr.js';
import { authPolicyOf } from '../../doctypes/auth-policy.ts';
import { type Document, textOf } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { Mistake } from '../../errors/mistake.ts';
import type { Context } from '../context.ts';
import { usernameRef } from '../links.ts';
import { mistakesInPassword } from '../password-rules.ts';

/** Checks the values of a User that their field types alone do not. */
export async function validateUser(
  before: Document | undefined,
  after: Document,
  { secrets, state }: Context,
): Promise<void> {
  const changed = (field: string): string | undefined =>
    before?.[field] === after[field] ? undefined : textOf(after, field);
  const mistakes: Mistake[] = [];

  const timeZone = changed('timeZone');
  if (timeZone && !isTimeZone(timeZone)) {
    mistakes.push({ field: 'timeZone', code: 'not-a-time-zone' });
  }
  const addresses = changed('restrictIp')?.split(',') ?? [];
  if (!addresses.every((address) => isAddress(address.trim()))) {
    mistakes.push({ field: 'restrictIp', code: 'not-an-address' });
  }
  // People sign in with either, so a username must never be able to pass for an address.
  const username = changed('username');
  if (username !== undefined) {
    const ref = usernameRef(username);
    if (ref.name.includes('@')) mistakes.push({ field: 'username', code: 'has-at-sign' });
    if ((await state.linksTo(ref)).some(({ name }) => name !== after.name)) {
      mistakes.push({ field: 'username', code: 'taken' });
    }
  }
  if (after.hasSecondFactor && !before?.hasSecondFactor) {
    mistakes.push({ field: 'hasSecondFactor', code: 'only-cleared' });
  }
  if (secrets.password !== undefined) {
    const settings = await state.get({ doctype: 'AuthSettings', name: 'AuthSettings' });
    mistakes.push(
      ...(await mistakesInPassword(secrets.password, authPolicyOf(settings), after.name)),
    );
  }
  if (mistakes.length > 0) fail('invalid', { doctype: 'User', mistakes });
}

export function isTimeZone(timeZone: string): boolean {
  try {
    return Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone !== '';
  } catch {
    return false;
  }
}

/** The library would also take `10.1` and `0x7f000001`, which are more likely slips. */
export function isAddress(text: string): boolean {
  const { IPv4, IPv6 } = ipaddr;
  return text.includes('/')
    ? IPv4.isValidCIDRFourPartDecimal(text) || IPv6.isValidCIDR(text)
    : IPv4.isValidFourPartDecimal(text) || IPv6.isValid(text);
}
