import { type Document, type Values, rowsOf } from '../../engine/document.ts';
import { roleRow } from '../../engine/records.ts';
import { grantOf } from '../../engine/grants.ts';
import { SELECT } from '../../engine/rights.ts';
import { AUTOMATIC_ROLES, DESK_USER, SYSTEM_MANAGER } from '../../engine/role-names.ts';
import type { PlannedRestrictions } from './plan-restrictions.ts';
import type { PlannedRole } from './plan-roles.ts';
import { type Consent, type Planning, isBuiltIn } from './plan.ts';
import type { FrappeUser } from './read-fixtures.ts';

type Roles = ReadonlyMap<string, PlannedRole>;

/** As an import leaves an account until all that limits it is in place. Another run may finish it. */
export function isUnused(user: Document, { engine }: Planning): boolean {
  const holds = rowsOf(user, 'roles').length + engine.directory.teamsOf(user.name).length;
  return !user.enabled && !user.lastLogin && holds === 0;
}

/** Frappe ignores an assignment of Administrator or of an automatic role, and so does this. */
export function rolesFor(user: FrappeUser, roles: Roles, { notes }: Planning): string[] {
  const isSystemUser = (user.user_type ?? 'System User') === 'System User';
  return [...new Set(user.roles.map(({ role }) => role))].filter((name) => {
    const role = roles.get(name)?.result;
    if (!role || AUTOMATIC_ROLES.includes(name)) return false;
    const isWithheld = role.disabled || (name !== SYSTEM_MANAGER && manages(role));
    // Desk User would come with it, which Frappe gives to System Users alone.
    const isForDesk = Boolean(role.deskAccess) && !isSystemUser;
    const code = isWithheld ? 'role-withheld' : isForDesk && 'role-for-desk';
    if (code) notes.push({ code, subject: user.name, detail: name });
    return !code;
  });
}

/** Whether it has powers over Keyward itself, which its namesake in Frappe cannot have had. */
function manages(role: Values): boolean {
  const rows = rowsOf(role, 'permissions').filter(({ docType }) => isBuiltIn(docType));
  return Boolean(role.administrate) || rows.some((row) => grantOf(roleRow(row)).rights & ~SELECT);
}

export function withAutomatic(held: readonly string[], roles: Roles): string[] {
  const hasDesk = held.some((name) => roles.get(name)?.result.deskAccess);
  return [...held, ...AUTOMATIC_ROLES.filter((name) => hasDesk || name !== DESK_USER)];
}

/** What the importer must agree to before this user is enabled. */
export function consentsFor(
  {
    held,
    restrictions,
  }: { held: readonly string[]; restrictions: PlannedRestrictions | undefined },
  roles: Roles,
  { fixtures }: Planning,
): Consent[] {
  if (fixtures.restrictions.length === 0) return ['no-restrictions'];
  // Such a row always skips restrictions on one's own documents. In Frappe, only if no other rule gives the right.
  const keepsOwn = held
    .flatMap((name) => rowsOf(roles.get(name)?.result, 'permissions'))
    .map(roleRow)
    .some(
      (row) =>
        (row.ifOwner || row.ifTeam) && !row.permLevel && restrictions?.doctypes.has(row.docType),
    );
  return keepsOwn ? ['own-documents'] : [];
}
