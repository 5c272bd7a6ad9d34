import { isAddress, isTimeZone } from '../../commands/policies/user-values.ts';
import type { Values } from '../../engine/document.ts';
import type { FrappeUser } from './read-fixtures.ts';

export function profileOf(user: FrappeUser): Values {
  const modules = new Set(user.block_modules.map(({ module }) => module));
  return {
    firstName: [user.first_name, user.middle_name].filter(Boolean).join(' ') || undefined,
    lastName: user.last_name,
    phone: user.phone,
    mobileNo: user.mobile_no,
    language: /^fr\b/i.test(user.language ?? '') ? 'French' : undefined,
    hiddenModules: [...modules].map((module) => ({ module })),
  };
}

/** From where and when they may sign in. Undefined if Keyward could not be as strict as Frappe. */
export function signInLimitsOf(user: FrappeUser, siteZone: string | undefined): Values | undefined {
  const { login_after: after, login_before: before, restrict_ip: addresses } = user;
  const end = before === 0 ? 24 : Math.min(before, 24);
  const hasHours = after > 0 || end < 24;
  // Frappe reads the hours in the site's zone, and Keyward in the user's.
  const zone = (hasHours ? siteZone : undefined) ?? user.time_zone;
  const timeZone = zone && isTimeZone(zone) ? zone : undefined;
  const ranges = (addresses?.split(/[,\n]/) ?? []).flatMap((each) => rangeOf(each.trim()) ?? []);
  if ((hasHours && (!timeZone || after >= end)) || (addresses && ranges.length === 0))
    return undefined;
  const clock = (hour: number): string => `${String(hour).padStart(2, '0')}:00`;
  return {
    timeZone,
    loginAfter: after > 0 ? clock(after) : undefined,
    loginBefore: end < 24 ? clock(end) : undefined,
    restrictIp: ranges.join(', ') || undefined,
    simultaneousSessions: Math.min(user.simultaneous_sessions, 100) || undefined,
  };
}

/** Frappe compares the start of the address, so `10.1.` is a range and a written range is nothing. */
function rangeOf(start: string): string | undefined {
  if (start.includes('/')) return undefined;
  const parts = /^(\d+\.){0,2}\d+\.?$/.test(start) ? start.split('.').filter(Boolean) : undefined;
  const range = parts ? `${[...parts, 0, 0, 0].slice(0, 4).join('.')}/${parts.length * 8}` : start;
  return isAddress(range) ? range : undefined;
}
