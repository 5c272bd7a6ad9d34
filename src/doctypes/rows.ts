import type { PermissionRow } from '../engine/doctype.ts';
import type { Scope } from '../engine/grants.ts';
import { RIGHTS, type Right, flagOf } from '../engine/rights.ts';

type Placement = Pick<PermissionRow, 'permLevel' | 'ifOwner' | 'ifTeam'>;

/** From the narrowest to the widest. */
export const SCOPES: readonly Scope[] = ['own', 'team', 'all'];

/** Every flag, off. A new row would otherwise start with read and select. */
export const NO_RIGHTS = Object.fromEntries(RIGHTS.map((right) => [flagOf(right), false]));

export function flags(rights: readonly Right[], placement?: Placement): PermissionRow {
  return { ...placement, ...Object.fromEntries(rights.map((right) => [flagOf(right), true])) };
}

/** A doctype's default row for one role. */
export function allow(role: string, rights: readonly Right[], placement?: Placement) {
  return { role, ...flags(rights, placement) };
}

/** What System Manager may do with the security doctypes. */
export const MANAGE: readonly Right[] = [
  'read',
  'write',
  'create',
  'delete',
  'report',
  'export',
  'import',
  'print',
];
