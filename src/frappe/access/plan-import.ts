import { faultInName } from '../../commands/parse-value.ts';
import { rolesAhead } from '../../commands/policies/assignments.ts';
import { userPolicy } from '../../commands/policies/user.ts';
import type { Values } from '../../engine/document.ts';
import { ADMINISTRATOR, GUEST } from '../../engine/role-names.ts';
import { type PlannedRestrictions, planRestrictions } from './plan-restrictions.ts';
import { type PlannedRole, planRoles } from './plan-roles.ts';
import { planShares } from './plan-shares.ts';
import { consentsFor, isUnused, rolesFor, withAutomatic } from './plan-users.ts';
import type { Consent, Destination, Note, Planning, Step } from './plan.ts';
import type { Fixtures, FrappeRestriction, FrappeUser } from './read-fixtures.ts';
import { profileOf, signInLimitsOf } from './user-values.ts';

export interface Plan {
  readonly steps: readonly Step[];
  readonly notes: readonly Note[];
  /** How many users each consent concerns, whether or not it was given. */
  readonly consents: Readonly<Partial<Record<Consent, number>>>;
}

type Restrictions = ReadonlyMap<string, PlannedRestrictions>;

const FRAPPE_ACCOUNTS = [ADMINISTRATOR, GUEST];

const step = (
  doctype: string,
  name: string,
  values: Values,
  needs: readonly Step[] = [],
): Step => ({
  doctype,
  name,
  values,
  needs,
});

/**
 * The saves that carry fixtures over. What closes comes before what opens, and what opens needs it:
 * wherever the run stops, and whichever save is refused, nobody has more than Frappe gave them.
 */
export async function planImport(
  fixtures: Fixtures,
  destination: Destination,
  { given, now }: { given: readonly Consent[]; now: Date },
): Promise<Plan> {
  const notes: Note[] = fixtures.otherKinds.map((subject) => ({ code: 'other-records', subject }));
  const planning = { ...destination, fixtures, notes };
  const roles = planRoles(planning);
  const newcomers = newcomersIn(planning);
  const isUser = (name: string): boolean => newcomers.has(name) || planning.users.has(name);
  const restrictions = await restrictionsByUser(planning, roles, isUser);
  const { disabling, guards } = guardAccountsInUse(planning, { restrictions, now });
  const roleSteps = new Map<string, Step>();
  for (const [name, { values, isNew }] of roles) {
    if (values) roleSteps.set(name, step('Role', name, values, isNew ? [] : guards));
  }

  const consents: Partial<Record<Consent, number>> = {};
  const [making, enabling]: [Step[], Step[]] = [[], []];
  for (const [name, user] of newcomers) {
    const limits = signInLimitsOf(user, fixtures.settings[0]?.time_zone);
    const profile = { ...profileOf(user), ...limits, enabled: false, sendWelcomeEmail: false };
    const made = step('User', name, profile);
    making.push(made);
    if (!user.enabled) continue;

    const own = restrictions.get(name);
    const assigned = rolesFor(user, roles, planning);
    const held = withAutomatic(assigned, roles);
    const obstacle = own?.hasGap ? 'held-for-restriction' : !limits && 'held-for-limits';
    const needed = obstacle ? [] : consentsFor({ held, restrictions: own }, roles, planning);
    for (const consent of needed) consents[consent] = (consents[consent] ?? 0) + 1;
    const code = obstacle || (!needed.every((each) => given.includes(each)) && 'held-for-consent');
    if (code) {
      notes.push({ code, subject: name });
      continue;
    }
    const needs = [
      made,
      ...(own?.steps ?? []),
      ...held.flatMap((role) => roleSteps.get(role) ?? []),
    ];
    enabling.push(
      step('User', name, { enabled: true, roles: assigned.map((role) => ({ role })) }, needs),
    );
  }
  if (enabling.length > 0 && fixtures.rules.length === 0)
    notes.push({ code: 'no-custom-rules', subject: '' });

  const ofRoles = (isNew: boolean): Step[] =>
    [...roleSteps].flatMap(([name, each]) => (roles.get(name)?.isNew === isNew ? each : []));
  const steps = [
    ...disabling,
    ...ofRoles(true),
    ...making,
    ...[...restrictions.values()].flatMap((each) => each.steps),
    ...ofRoles(false),
    ...enabling,
    ...(await planShares(planning, isUser)).map((share) => ({ ...share, needs: disabling })),
  ];
  return { steps, notes, consents };
}

/** An account that is in use here keeps its roles and its profile. */
function newcomersIn(planning: Planning): Map<string, FrappeUser> {
  const newcomers = new Map<string, FrappeUser>();
  for (const user of planning.fixtures.users) {
    const { name } = user;
    const stored = planning.users.get(name);
    if (FRAPPE_ACCOUNTS.includes(name)) continue;
    if (faultInName(name) ?? userPolicy.faultInName?.(name)) {
      planning.notes.push({ code: 'user-name', subject: name });
    } else if (stored && !isUnused(stored, planning)) {
      planning.notes.push({ code: 'user-kept', subject: name });
    } else {
      newcomers.set(name, user);
    }
  }
  return newcomers;
}

async function restrictionsByUser(
  planning: Planning,
  roles: ReadonlyMap<string, PlannedRole>,
  isUser: (name: string) => boolean,
): Promise<Restrictions> {
  const byUser = new Map<string, FrappeRestriction[]>();
  for (const row of planning.fixtures.restrictions) {
    byUser.set(row.user, [...(byUser.get(row.user) ?? []), row]);
  }
  const arriving = (doctype: string, name: string): boolean =>
    doctype === 'User' ? isUser(name) : doctype === 'Role' && roles.has(name);
  const planned = new Map<string, PlannedRestrictions>();
  for (const [user, given] of byUser) {
    if (isUser(user))
      planned.set(user, await planRestrictions(planning, { user, given }, arriving));
    else planning.notes.push({ code: 'restriction-without-user', subject: user });
  }
  return planned;
}

/** Their roles may gain rows, so what limits them in Frappe must be in place first. */
function guardAccountsInUse(planning: Planning, parts: { restrictions: Restrictions; now: Date }) {
  const { fixtures, engine, importer, notes } = planning;
  const off = new Set(fixtures.users.filter((user) => !user.enabled).map((user) => user.name));
  const [disabling, restricting]: [Step[], Step[]] = [[], []];
  for (const [name, user] of planning.users) {
    // No restriction binds an Administrator, and an import must not lock the company out.
    if (!user.enabled || rolesAhead(user, { engine, now: parts.now }).includes(ADMINISTRATOR))
      continue;
    const own = parts.restrictions.get(name);
    restricting.push(...(own?.steps ?? []));
    if (name === importer || !(own?.hasGap || off.has(name))) continue;
    if (own?.hasGap) notes.push({ code: 'held-for-restriction', subject: name });
    disabling.push(step('User', name, { enabled: false }));
  }
  return { disabling, guards: [...disabling, ...restricting] };
}
