import { linkOptions } from '@tanstack/react-router';
import type { Ref } from '../../client/index.ts';

/** The doctypes whose list has an address of its own. */
const LISTS = new Map([
  ['User', '/users'],
  ['Role', '/roles'],
  ['Team', '/teams'],
  ['DocShare', '/doc-shares'],
  ['UserPermission', '/user-permissions'],
  ['Session', '/sessions'],
  ['Device', '/devices'],
] as const);

/** The tabs of /settings, in order. */
export const SETTINGS = [
  'SystemSettings',
  'AuthSettings',
  'MailSettings',
  'SignInProvider',
  'OversightSettings',
] as const;

export function toList(doctype: string) {
  const own = [...LISTS].find(([name]) => name === doctype)?.[1];
  return own
    ? linkOptions({ to: own })
    : linkOptions({ to: '/list/$doctype', params: { doctype } });
}

export function listAt(path: string): string | undefined {
  return [...LISTS].find(([, own]) => own === path)?.[0];
}

export function toDocument({ doctype, name }: Ref) {
  return linkOptions({ to: '/edit/$doctype/$name', params: { doctype, name } });
}

export function toNew(doctype: string) {
  return linkOptions({ to: '/new/$doctype', params: { doctype } });
}
