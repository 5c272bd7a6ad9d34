import { type Document, rowsOf, textOf } from '../../engine/document.ts';
import { tenuresOf } from '../../engine/held-roles.ts';
import { instantOf } from '../../engine/period.ts';
import { userRecord } from '../../engine/records.ts';
import { ADMINISTRATOR, AUTOMATIC_ROLES } from '../../engine/role-names.ts';
import { fail } from '../../errors/failure.ts';
import type { Authority, Change, Context } from '../context.ts';
import { momentsOf } from './moments.ts';

/** One row in the roles of a User or a Team, with its period in milliseconds. */
export interface Period {
  readonly row: string;
  readonly role: string;
  readonly from: number;
  readonly until: number;
}

export function periodsOf(holder: Document | undefined): Period[] {
  return rowsOf(holder, 'roles').map((row) => ({
    row: row.id,
    role: textOf(row, 'role') ?? '',
    from: instantOf(row.validFrom, -Infinity),
    until: instantOf(row.validUntil, Infinity),
  }));
}

/** The roles that a user has or will have, directly or through a team. */
export function rolesAhead(user: Document, { engine, now }: Omit<Authority, 'access'>): string[] {
  return tenuresOf(userRecord(user), engine.directory.teamsOf(user.name))
    .filter(({ until }) => until > +now)
    .map(({ role }) => role);
}

/** Checks what a change does to the roles of a User or a Team. */
export async function guardAssignments({ doctype, before, after }: Change, context: Context) {
  const [old, next] = [periodsOf(before), periodsOf(after)];
  const given = beyond(old, next);
  guardAdministratorRole([...given, ...beyond(next, old)], context);

  const mistakes = next
    .filter(({ from, until }) => until <= from)
    .map(({ row }) => ({ field: 'roles.validUntil', row, code: 'ends-before-start' as const }));
  if (mistakes.length > 0) fail('invalid', { doctype, mistakes });

  for (const { role } of given) {
    if (AUTOMATIC_ROLES.includes(role)) fail('role-automatic', { role });
  }
  guardHandingOut(given, context);
  for (const { role } of given.filter((each) => !old.some((had) => had.role === each.role))) {
    const doc = await context.state.get({ doctype: 'Role', name: role });
    if (doc?.disabled) fail('role-disabled', { role });
  }
}

export function guardAdministratorRole(changed: readonly Period[], { access }: Context): void {
  if (!access.isAdministrator && changed.some(({ role }) => role === ADMINISTRATOR)) {
    fail('administrator-role');
  }
}

/** Anyone but a System Manager hands out only roles they hold, and for no longer. */
export function guardHandingOut(
  given: readonly Omit<Period, 'row'>[],
  { access, engine, now }: Context,
): void {
  if (access.isSystemManager) return;
  for (const { role, from, until } of given.filter((period) => period.until > +now)) {
    if (!access.roles.includes(role)) fail('role-not-held', { role });
    const end = momentsOf([access], new Date(Math.max(from, +now))).find(
      (moment) => !engine.forUser(access.user, { now: moment }).roles.includes(role),
    );
    if (end && +end < until) fail('role-outlasts-own', { role, until: end.toISOString() });
  }
}

/** The periods that give something which the known ones do not. */
function beyond(known: readonly Period[], periods: readonly Period[]): Period[] {
  return periods.filter(
    ({ role, from, until }) =>
      !known.some((other) => other.role === role && other.from <= from && until <= other.until),
  );
}
