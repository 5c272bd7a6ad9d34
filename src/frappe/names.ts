import { faultInName } from '../commands/parse-value.ts';
import { rolePolicy } from '../commands/policies/role.ts';
import { BUILT_IN_DOCTYPES } from '../doctypes/built-in/index.ts';

/** The doctypes that mean the same in both systems. Keyward's own definitions and rules stand. */
export const SHARED_DOCTYPES = ['User', 'Role'];

/** Any other namesake of a built-in doctype is something else, and must not take on its powers. */
export function keywardName(doctype: string): string {
  const isTaken = BUILT_IN_DOCTYPES.some(({ name }) => name === doctype);
  return isTaken && !SHARED_DOCTYPES.includes(doctype) ? `Frappe ${doctype}` : doctype;
}

export function isRoleName(name: string): boolean {
  return !faultInName(name) && !rolePolicy.faultInName?.(name);
}

/** A doctype's name as Frappe writes it in file and field names. */
export function scrubbed(name: string): string {
  return name.toLowerCase().replace(/[ -]/g, '_');
}
