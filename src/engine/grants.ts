import type { HeldRole } from './held-roles.ts';
import type { RoleRecord, RoleRow } from './records.ts';
import { type Mask, RIGHTS, bitOf, flagOf, withImplied } from './rights.ts';

export type Scope = 'own' | 'team' | 'all';

/** One row of a Role, compiled. */
export interface Grant {
  readonly level: number;
  readonly scope: Scope;
  readonly rights: Mask;
}

export const LEVELS = 10;

const compiled = new WeakMap<RoleRecord, ReadonlyMap<string, readonly Grant[]>>();

export function grantOf(row: RoleRow): Grant {
  const rights = RIGHTS.reduce((mask, right) => mask | (row[flagOf(right)] ? bitOf(right) : 0), 0);
  const scope = row.ifTeam ? 'team' : row.ifOwner ? 'own' : 'all';
  return { level: row.permLevel, scope, rights: withImplied(rights) };
}

export function grantsOn(doctype: string, role: HeldRole): Grant[] {
  return role.sources.flatMap((source) => grantsOf(source).get(doctype) ?? []);
}

function grantsOf(role: RoleRecord): ReadonlyMap<string, readonly Grant[]> {
  const known = compiled.get(role);
  if (known) return known;
  const grants = new Map<string, Grant[]>();
  for (const row of role.permissions) {
    if (!Number.isInteger(row.permLevel) || row.permLevel < 0 || row.permLevel >= LEVELS) continue;
    grants.set(row.docType, [...(grants.get(row.docType) ?? []), grantOf(row)]);
  }
  compiled.set(role, grants);
  return grants;
}
