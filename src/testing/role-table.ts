import type { UserAccess } from '../engine/access.ts';
import type { CompanyEngine } from '../engine/engine.ts';
import { RIGHTS, type Right } from '../engine/rights.ts';
import { ADMINISTRATOR } from '../engine/role-names.ts';
import { fail } from '../errors/failure.ts';

/** A right on every document, or only on a team's or one's own. */
export type Grant = Right | `${Right} team` | `${Right} own`;

/** By role. `All` stands for a user with no role. Read implies select, which may be left out. */
export type RoleTable = Readonly<Record<string, readonly Grant[]>>;

const EVERYONE = 'All';
// A name that is typed cannot hold a control character, so these are nobody's.
const [HOLDER, TEAM, STRANGER] = ['\0holder', '\0team', '\0stranger'] as const;

/** One line for each cell in which the engine's answer for a holder of just that role differs. */
export function compareRights(
  engine: CompanyEngine,
  now: Date,
  doctype: string,
  table: RoleTable,
): string[] {
  if (!engine.schema.parents.some(({ name }) => name === doctype)) {
    fail('unknown-doctype', { doctype });
  }
  const grantsTo = (role: string): Grant[] => {
    const user = { doctype: 'User', name: HOLDER, enabled: true, roles: [{ role }] };
    const team = { doctype: 'Team', name: TEAM, members: [{ user: HOLDER }] };
    const made = [user, team].map((after) => ({ ...after, after }));
    return engine.supposing(made, () => grantsOf(engine.forUser(HOLDER, { now }), doctype));
  };

  const common = grantsTo(EVERYONE);
  const known = new Set([EVERYONE, ADMINISTRATOR, ...engine.directory.roles.keys()]);
  return [...new Set([...Object.keys(table), ...known])].flatMap((role) => {
    if (!known.has(role)) return [`${role}: there is no such role`];
    const listed = Object.hasOwn(table, role) ? table[role] : undefined;
    if (!listed && role === ADMINISTRATOR) return [];
    const actual = withoutImplied(grantsTo(role));
    const expected = withoutImplied(listed ?? (role === EVERYONE ? [] : common));
    return [
      ...actual.filter((grant) => !expected.includes(grant)).map((grant) => `has ${grant}`),
      ...expected.filter((grant) => !actual.includes(grant)).map((grant) => `lacks ${grant}`),
    ].map((difference) => `${role}: ${difference}`);
  });
}

function grantsOf(access: UserAccess, doctype: string): Grant[] {
  return RIGHTS.flatMap((right): Grant[] => {
    if (access.can(right, { doctype, owner: STRANGER })) return [right];
    if (access.can(right, { doctype, owner: STRANGER, ownerTeam: TEAM })) return [`${right} team`];
    return access.can(right, { doctype, owner: HOLDER }) ? [`${right} own`] : [];
  });
}

function withoutImplied(grants: readonly Grant[]): Grant[] {
  const implied = grants.filter((grant) => grant.startsWith('read'));
  return grants.filter(
    (grant) => !implied.some((read) => read.replace('read', 'select') === grant),
  );
}
