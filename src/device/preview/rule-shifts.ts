import type { Reach } from '../../doctypes/role-grid.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { DoctypeAccess } from '../../engine/doctype-access.ts';
import { LEVELS } from '../../engine/grants.ts';
import { type Mask, READ, RIGHTS, type Right, WRITE, bitOf } from '../../engine/rights.ts';
import { ADMINISTRATOR, SYSTEM_MANAGER } from '../../engine/role-names.ts';
import type { FieldPath } from '../../engine/schema.ts';
import { SCREENS } from '../../engine/screens.ts';
import type { Shift } from '../api/preview.ts';

/** One user's access, without the change and with it. */
export interface Pair<Side> {
  readonly before: Side;
  readonly after: Side;
}

const REACHES: readonly Reach[] = ['none', 'own', 'team', 'all'];
const EVERYWHERE = 3;

/** How far the roles reach differently, for these rights and these fields. */
export function ruleShifts(
  { before, after }: Pair<DoctypeAccess>,
  rights: readonly Right[],
  fields: readonly FieldPath[],
): Shift[] {
  const shifts = new Map<string, Shift & Record<'rights' | 'reads' | 'writes', unknown[]>>();
  const note = (
    part: 'rights' | 'reads' | 'writes',
    item: string,
    reach: (on: DoctypeAccess) => number,
  ) => {
    const [was, is] = [reach(before), reach(after)];
    if (was === is) return;
    const [from = 'none', to = 'none'] = [REACHES[was], REACHES[is]];
    const direction = is > was ? 'gain' : 'loss';
    const shift = shifts.get(from + to) ?? {
      kind: 'rule',
      direction,
      doctype: after.doctype.name,
      from,
      to,
      rights: [],
      reads: [],
      writes: [],
    };
    shifts.set(from + to, shift);
    shift[part].push(item);
  };
  for (const right of RIGHTS.filter((each) => rights.includes(each))) {
    note('rights', right, (on) => reachOf(on, bitOf(right)));
  }
  for (const { path, levels, field } of fields.filter((each) => each.levels > 1)) {
    const reads = (on: DoctypeAccess) => fieldReach(on, READ, levels);
    if (field.fieldtype !== 'Password') note('reads', path, reads);
    note('writes', path, (on) => Math.min(reads(on), fieldReach(on, WRITE, levels)));
  }
  return [...shifts.values()];
}

function reachOf(on: DoctypeAccess, right: Mask): number {
  return [on.own, on.team, on.all | on.always].findLastIndex((mask) => mask & right) + 1;
}

function fieldReach(on: DoctypeAccess, right: Mask, levels: number): number {
  if (on.isAdministrator) return EVERYWHERE;
  let reach = reachOf(on, right);
  for (let level = 1; level < LEVELS; level++) {
    if (!(levels & (1 << level))) continue;
    const rows = on.fieldGrants.filter((grant) => grant.level === level && grant.rights & right);
    reach = Math.min(reach, Math.max(0, ...rows.map(({ scope }) => REACHES.indexOf(scope))));
  }
  return reach;
}

/** What belongs to no doctype: being an administrator, screens and custom permissions. */
export function powerShifts({ before, after }: Pair<UserAccess>): Shift[] {
  const permissions = [before, after]
    .flatMap(({ profile }) => profile.roles.flatMap((role) => role.sources))
    .flatMap((role) => role.customPermissions.map((row) => row.permission));
  const shift = (
    kind: 'standing' | 'screen' | 'permission',
    name: string,
    has: (access: UserAccess) => boolean,
  ): Shift[] =>
    has(before) === has(after) ? [] : [{ kind, direction: has(after) ? 'gain' : 'loss', name }];
  return [
    ...shift('standing', ADMINISTRATOR, (access) => access.isAdministrator),
    ...shift('standing', SYSTEM_MANAGER, (access) => access.isSystemManager),
    ...SCREENS.flatMap((name) => shift('screen', name, ({ screens }) => screens.includes(name))),
    ...[...new Set(permissions)].flatMap((name) =>
      shift('permission', name, (access) => access.has(name)),
    ),
  ];
}
