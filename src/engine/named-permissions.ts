import type { DoctypeAccess } from './doctype-access.ts';
import { type Right, bitOf } from './rights.ts';

const OPERATIONS = new Map<string, Right>([
  ['CREATE', 'create'],
  ['READ', 'read'],
  ['UPDATE', 'write'],
  ['DELETE', 'delete'],
  ['ASSIGN', 'assign'],
]);

/** The `TABLE_…` names that a user's rows on one doctype give. A wide scope includes the narrower. */
export function tablePermissions(access: DoctypeAccess): string[] {
  const system = access.isAdministrator ? access.possible : access.all;
  const team = system | access.team;
  const user = team | access.own;
  const prefix = `TABLE_${access.doctype.name}`;
  const names: string[] = [];
  for (const [operation, right] of OPERATIONS) {
    for (const [level, rights] of Object.entries({ USER: user, TEAM: team, SYSTEM: system })) {
      if (rights & bitOf(right)) names.push(`${prefix}_${operation}_${level}`);
    }
  }
  if (user & bitOf('import')) names.push(`${prefix}_IMPORT`);
  if (user & bitOf('export')) names.push(`${prefix}_EXPORT`);
  return names;
}
