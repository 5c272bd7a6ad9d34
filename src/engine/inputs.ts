import type { UserAccess } from './access.ts';
import type { Directory } from './directory.ts';
import type { NamedDocument } from './document.ts';
import { recordsIn } from './holder-index.ts';
import { compareCodeUnits } from './plain-order.ts';
import { AUTOMATIC_ROLES, SYSTEM_MANAGER } from './role-names.ts';
import { isUnexpired } from './shares.ts';
import { branchesOf } from './tree.ts';

/**
 * The least that another engine needs to answer for this user as this one does, now and as periods
 * start and end: their own record, teams, roles, shares and restrictions, and the branches that
 * those cover. The directory must be as it was when `access` was made.
 */
export function inputsFor(access: UserAccess, directory: Directory): NamedDocument[] {
  const { user, shares, restrictions, now } = access.profile;
  const roles = rolesOf(access, directory);
  // Only those who may assign to a teammate need to know who their teammates are.
  const assignsInTeam = roles.some((role) =>
    role.permissions.some((row) => row.ifTeam && row.assignPerm),
  );
  const records = [
    directory.settings,
    user === null ? undefined : directory.users.get(user),
    ...roles,
    ...[...access.profile.teams.values()].map((team) => ({
      ...team,
      members: team.members.filter((member) => assignsInTeam || member.user === user),
    })),
    ...recordsIn([...shares.values()].flat()).filter((share) => isUnexpired(share, now)),
    ...[...restrictions.values()].flat(),
    ...coveredNodes(access),
  ].filter((record) => record !== undefined);
  return records.toSorted(
    (a, b) => compareCodeUnits(a.doctype, b.doctype) || compareCodeUnits(a.name, b.name), // equal inputs, equal text
  );
}

function rolesOf({ profile }: UserAccess, directory: Directory) {
  const names = new Set([
    ...(profile.status === 'member' ? AUTOMATIC_ROLES : profile.roles.map((role) => role.name)),
    ...profile.tenures.filter(({ until }) => until > profile.now).map(({ role }) => role),
  ]);
  if ([...names].some((name) => directory.roles.get(name)?.administrate)) names.add(SYSTEM_MANAGER);
  return [...names].flatMap((name) => directory.roles.get(name) ?? []);
}

function coveredNodes({ profile, schema }: UserAccess): NamedDocument[] {
  return [...profile.trees].flatMap(([doctype, tree]) => {
    const parentField = schema.get(doctype)?.parentField ?? '';
    const rows = profile.restrictions.get(doctype)?.filter((row) => !row.hideDescendants) ?? [];
    const nodes = branchesOf(
      tree,
      rows.map((row) => row.forValue),
    );
    return [...nodes].flatMap((name) => {
      const parent = tree.get(name);
      return parent !== undefined && nodes.has(parent)
        ? [{ doctype, name, [parentField]: parent }]
        : [];
    });
  });
}
