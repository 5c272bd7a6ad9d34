import { roleNames } from './fr/role-names.ts';

/** What a role is called in other languages. A name that a company chose has no other. */
export function otherNamesOf(role: string): string[] {
  return Object.hasOwn(roleNames, role) ? [roleNames[role] ?? role] : [];
}

/** What a role is shown as in a language, which goes by its code. */
export function roleNameIn(language: string | undefined, role: string): string {
  return (language === 'fr' && otherNamesOf(role)[0]) || role;
}
