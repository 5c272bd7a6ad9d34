import type { Directory } from './directory.ts';
import { instantOf, isWithin } from './period.ts';
import type { Assignment, RoleRecord, TeamRecord, UserRecord } from './records.ts';
import {
  ADMINISTRATOR,
  ALL,
  AUTOMATIC_ROLES,
  DESK_USER,
  GUEST,
  SYSTEM_MANAGER,
} from './role-names.ts';

export interface HeldRole {
  readonly name: string;
  /** The team it came through, unless it is held directly. */
  readonly team: string | undefined;
  /** Its own Role, and System Manager's when it has `administrate`. */
  readonly sources: readonly RoleRecord[];
}

/** An assignment that reaches a user, in or out of its period. */
export interface Tenure {
  readonly role: string;
  readonly team: string | undefined;
  readonly from: number;
  readonly until: number;
}

/** Direct assignments come first, so a role held both ways is shown as direct. */
export function tenuresOf(user: UserRecord, teams: readonly TeamRecord[]): Tenure[] {
  const tenure = (team: string | undefined) => (assignment: Assignment) => ({
    role: assignment.role,
    team,
    from: instantOf(assignment.validFrom, -Infinity),
    until: instantOf(assignment.validUntil, Infinity),
  });
  return [
    ...user.roles.map(tenure(undefined)),
    ...teams.flatMap((team) => team.roles.map(tenure(team.name))),
  ].filter(({ role }) => !AUTOMATIC_ROLES.includes(role));
}

export function visitorRoles(directory: Directory): HeldRole[] {
  return [hold(directory, GUEST)];
}

export function memberRoles(
  directory: Directory,
  tenures: readonly Tenure[],
  now: number,
): HeldRole[] {
  const assigned = new Map<string, HeldRole>();
  for (const { role, team, from, until } of tenures) {
    if (!assigned.has(role) && isWithin(now, from, until) && isActive(directory, role)) {
      assigned.set(role, hold(directory, role, team));
    }
  }
  const hasDesk = [...assigned.keys()].some(
    (role) => role === ADMINISTRATOR || directory.roles.get(role)?.deskAccess,
  );
  const automatic = hasDesk ? [GUEST, ALL, DESK_USER] : [GUEST, ALL];
  return [...automatic.map((role) => hold(directory, role)), ...assigned.values()];
}

export function isActive(directory: Directory, name: string): boolean {
  const role = directory.roles.get(name);
  if (!role) return name === ADMINISTRATOR;
  if (role.disabled) return false;
  if (role.restrictToDomain === undefined) return true;
  const domains = directory.settings?.activeDomains?.split(',') ?? [];
  return domains.some((domain) => domain.trim() === role.restrictToDomain?.trim());
}

function hold(directory: Directory, name: string, team?: string): HeldRole {
  const role = directory.roles.get(name);
  const manager = role?.administrate ? directory.roles.get(SYSTEM_MANAGER) : undefined;
  return { name, team, sources: [...new Set([role, manager])].filter((found) => !!found) };
}
