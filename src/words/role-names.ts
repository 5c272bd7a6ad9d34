import { roleNames } from './fr/role-names.ts';

/** What a role is called in other languages. A name that a company chose has no other. */
export function otherNamesOf(role: string): string[] {
  return Object.hasOwn(roleNames, role) ? [roleNames[role] ?? role] : [];
}
