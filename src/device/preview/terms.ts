import type { UserAccess } from '../../engine/access.ts';
import type { DoctypeAccess } from '../../engine/doctype-access.ts';

/** Equal terms give equal answers on every document. What cannot matter is left out of them. */
export function termsOf(on: DoctypeAccess, { teams }: UserAccess): string {
  const byRole = on.all | on.team | on.own;
  if (on.isAdministrator) return 'everything';
  if ((byRole | on.always | on.subject | on.anyShare) === 0) return 'nothing';
  return JSON.stringify([
    [on.always, on.all, on.team, on.own, on.subject],
    on.fieldGrants.map(({ level, scope, rights }) => `${level} ${scope} ${rights}`).toSorted(),
    on.team || on.fieldGrants.some(({ scope }) => scope === 'team') ? teams : [],
    sharesOf(on),
    byRole ? restrictionsOf(on) : [],
  ]);
}

/** Equal circumstances put every document in the same situation, whatever the roles say. */
export function circumstancesOf(on: DoctypeAccess, { teams, profile }: UserAccess): string {
  return JSON.stringify([profile.status, teams, sharesOf(on), restrictionsOf(on)]);
}

function sharesOf({ shares }: DoctypeAccess): string[] {
  return shares.map(({ name }) => name).toSorted();
}

function restrictionsOf({ restrictions: { ownName, links } }: DoctypeAccess): unknown {
  return [ownName, ...links.map(({ set }) => set)].map((set) =>
    set?.rows.map((row) => [row.allow, row.forValue, row.exclude, row.hideDescendants, row.strict]),
  );
}
