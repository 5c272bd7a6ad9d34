import { NO_RIGHTS } from '../../doctypes/rows.ts';
import { type Values, rowsOf } from '../../engine/document.ts';
import { ADMINISTRATOR, SYSTEM_ROLES } from '../../engine/role-names.ts';
import { isRoleName } from '../names.ts';
import { convertRules } from '../rules.ts';
import { type Planning, ownDoctypeFor } from './plan.ts';
import type { FrappeRole } from './read-fixtures.ts';

export interface PlannedRole {
  readonly isNew: boolean;
  /** What is to be saved, if anything. */
  readonly values: Values | undefined;
  /** The role as it will then be. */
  readonly result: Values;
}

/** Every role that the company will have, by name. */
export function planRoles(planning: Planning): Map<string, PlannedRole> {
  const { fixtures, roles, notes } = planning;
  const { replaced, rows } = customRows(planning);
  const given = new Map(fixtures.roles.map((role) => [role.name, role]));
  const held = fixtures.users.flatMap((user) => user.roles.map(({ role }) => role));
  const planned = new Map<string, PlannedRole>();
  for (const name of new Set([...roles.keys(), ...given.keys(), ...rows.keys(), ...held])) {
    if (name === ADMINISTRATOR) continue;
    if (!isRoleName(name)) {
      notes.push({ code: 'role-name', subject: name });
      continue;
    }
    const stored = roles.get(name);
    const old = rowsOf(stored, 'permissions');
    const kept = old.filter(({ docType }) => !replaced.has(docType));
    const hasNewRows = kept.length < old.length || rows.has(name);
    const values = {
      ...(!stored && { deskAccess: given.get(name)?.desk_access ?? false }),
      ...limitsOf(given.get(name)),
      ...(hasNewRows && { permissions: [...kept, ...(rows.get(name) ?? [])] }),
    };
    const isChanged = Object.keys(values).length > 0;
    const result = { ...stored, ...values };
    planned.set(name, { isNew: !stored, values: isChanged ? values : undefined, result });
  }
  return planned;
}

/** Only what narrows a role, so that no import switches on what someone here switched off. */
function limitsOf(role: FrappeRole | undefined): Values {
  if (!role) return {};
  const secondFactor = role.two_factor_auth && { twoFactorAuth: true };
  if (SYSTEM_ROLES.includes(role.name)) return { ...secondFactor };
  return {
    ...secondFactor,
    ...(!role.desk_access && { deskAccess: false }),
    ...(role.disabled && { disabled: true }),
    ...(role.restrict_to_domain && { restrictToDomain: role.restrict_to_domain }),
  };
}

/** One Custom DocPerm on a doctype puts an end to all its standard rows, in every role. */
function customRows({ fixtures, engine, notes }: Planning) {
  const replaced = new Set<unknown>();
  const rows = new Map<string, Values[]>();
  for (const parent of new Set(fixtures.rules.map((rule) => rule.parent))) {
    const doctype = ownDoctypeFor(engine.schema, parent);
    if (!doctype || replaced.has(doctype.name)) {
      notes.push({ code: 'rules-without-doctype', subject: parent });
      continue;
    }
    replaced.add(doctype.name);
    const converted = convertRules(
      fixtures.rules.filter((rule) => rule.parent === parent),
      {
        isSubmittable: doctype.isSubmittable ?? false,
        // Fixtures do not say, but a default row has import only where Frappe allowed it.
        isImportable: doctype.permissions?.some((row) => row.importPerm) ?? false,
      },
    );
    for (const { code, role, rights } of converted.lost) {
      notes.push({ code, subject: role, doctype: doctype.name, rights });
    }
    for (const { role, ...row } of converted.rows) {
      const place = { docType: doctype.name, permLevel: 0, ifOwner: false, ifTeam: false };
      rows.set(role, [...(rows.get(role) ?? []), { ...place, ...NO_RIGHTS, ...row }]);
    }
  }
  return { replaced, rows };
}
