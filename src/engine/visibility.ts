import type { UserAccess } from './access.ts';
import type { RestrictionSet } from './restriction-set.ts';
import { READ, SELECT } from './rights.ts';
import { expiryOf } from './shares.ts';

/**
 * Text that changes whenever this user's view of a doctype may have changed without any document
 * or share of it changing: a role, a team, a restriction, a tree move, a period ending.
 * Undefined when they can see nothing of it.
 */
export function visibilityOf(access: UserAccess, doctype: string): string | undefined {
  const on = access.on(doctype);
  if (!on || !(on.canAny(SELECT) || on.subject & SELECT)) return undefined;
  const { user, teams, now } = access.profile;
  const fields = access.schema
    .paths(on.doctype)
    .map(({ path, levels, field }) => [path, levels, field.fieldtype]);
  if (on.isAdministrator) return JSON.stringify([fields, 'administrator']);

  const seen = READ | SELECT;
  const { ownName, links } = on.restrictions;
  return JSON.stringify([
    fields,
    [user, on.doctype.titleField, on.doctype.subject, [...teams.keys()]],
    [on.always & seen, on.all & seen, on.team & seen, on.own & seen],
    sorted(on.fieldGrants.filter((grant) => grant.rights & READ).map((g) => g.level + g.scope)),
    [ownName && describe(ownName), links.map(({ path, set }) => [path, describe(set)])],
    on.shares.map(expiryOf).reduce((last, at) => (at <= now && at > last ? at : last), 0),
  ]);
}

function describe({ allowed, excluded, strict }: RestrictionSet): unknown {
  const sets = [allowed, excluded].map((set) => set && [sorted(set.named), sorted(set.branches)]);
  return [...sets, strict];
}

function sorted(values: Iterable<unknown>): string[] {
  return [...new Set(Array.from(values, String))].toSorted();
}
