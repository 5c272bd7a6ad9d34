import { SCOPES } from '../../doctypes/rows.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { DoctypeAccess } from '../../engine/doctype-access.ts';
import type { Scope } from '../../engine/grants.ts';
import type { RestrictionSet } from '../../engine/restriction-set.ts';
import { CREATE, type Mask, READ, SELECT, WRITE } from '../../engine/rights.ts';
import { DESK_USER } from '../../engine/role-names.ts';

/** Whether it is known what lies under each value of a restricted type. */
type KnowsValues = (type: string) => boolean;

/** Whether `after` allows anything that `before` does not, on any document there could be. */
export function isWider(before: UserAccess, after: UserAccess, knows: KnowsValues): boolean {
  if (before.isAdministrator || after.profile.status !== 'member') return false;
  const gains = (has: (access: UserAccess) => boolean): boolean => has(after) && !has(before);
  const joinsTeam = after.teams.some((team) => !before.teams.includes(team));
  return (
    after.isAdministrator ||
    gains((access) => access.isSystemManager) ||
    gains((access) => access.roles.includes(DESK_USER)) ||
    after.screens.some((screen) => !before.screens.includes(screen)) ||
    [...after.permissions].some((name) => !name.startsWith('TABLE_') && !before.has(name)) ||
    after.schema.parents.some(({ name }) => {
      const [old, next] = [before.on(name), after.on(name)];
      return (
        old && next && (gainsRights(old, next, joinsTeam) || loosensRestrictions(old, next, knows))
      );
    })
  );
}

function gainsRights(before: DoctypeAccess, after: DoctypeAccess, joinsTeam: boolean): boolean {
  const open = before.doctype.openToRead ? READ | SELECT : 0;
  const levels = new Set([0, ...after.fieldGrants.map(({ level }) => level)]);
  // Rows with an owner's scope skip restrictions on one's own documents, which wider rows do not.
  const skipping = (after.own | after.team) & ~(before.own | before.team | open | CREATE);
  if (skipping !== 0 && !before.restrictions.isEmpty) return true;

  return [...levels].some((level) =>
    SCOPES.some((scope) => {
      // A team's row says nothing of the documents of a team that one was not in.
      const had = rightsAt(before, level, scope === 'team' && joinsTeam ? 'all' : scope);
      return (rightsAt(after, level, scope) & ~had & ~(level === 0 ? open : 0)) !== 0;
    }),
  );
}

/** The rights that rows give at one level, on at least this scope. */
function rightsAt(access: DoctypeAccess, level: number, least: Scope): Mask {
  const scopes = SCOPES.slice(SCOPES.indexOf(least));
  if (level === 0) return scopes.reduce((mask, scope) => mask | access[scope], 0);
  return access.fieldGrants
    .filter((grant) => grant.level === level && scopes.includes(grant.scope))
    .reduce((mask, grant) => mask | (grant.rights & (READ | WRITE)), 0);
}

/** It counts even where no role reaches yet: the next role would arrive unrestricted. */
function loosensRestrictions(
  before: DoctypeAccess,
  after: DoctypeAccess,
  knows: KnowsValues,
): boolean {
  const { ownName, links } = after.restrictions;
  if (before.restrictions.ownName && admitsMore(before.restrictions.ownName, ownName, knows))
    return true;
  return before.restrictions.links.some(({ path, set }) => {
    const next = links.find((link) => link.path === path)?.set;
    return admitsMore(set, next, knows) || (set.strict && !next?.strict);
  });
}

function admitsMore(
  before: RestrictionSet,
  after: RestrictionSet | undefined,
  knows: KnowsValues,
): boolean {
  if (!after || (before.allowed && !after.allowed)) return true;
  if (!knows(before.type)) return false;
  const values = [...(after.allowed?.values ?? before.excluded?.values ?? [])];
  const admitsChildOf = (set: RestrictionSet, parent: unknown): boolean =>
    !set.obstacleToNode(undefined, parent);
  return values.some(
    (value) =>
      (before.obstacleTo(value) && !after.obstacleTo(value)) ||
      (admitsChildOf(after, value) && !admitsChildOf(before, value)),
  );
}
