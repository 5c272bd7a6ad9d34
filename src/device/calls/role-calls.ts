import { findVisible, requireRight } from '../../commands/rights.ts';
import { presetOf, withPreset } from '../../doctypes/presets.ts';
import { RECIPES, rowsOfRecipe } from '../../doctypes/recipes.ts';
import { NO_RIGHTS } from '../../doctypes/rows.ts';
import { canBeAssigned } from '../../doctypes/shipped-roles.ts';
import type { Doctype } from '../../engine/doctype.ts';
import { type Document, type Row, type Values, rowsOf } from '../../engine/document.ts';
import { grantOf } from '../../engine/grants.ts';
import { roleRow } from '../../engine/records.ts';
import { RIGHTS, flagOf } from '../../engine/rights.ts';
import { AUTOMATIC_ROLES, SYSTEM_ROLES } from '../../engine/role-names.ts';
import { fail } from '../../errors/failure.ts';
import type { RoleCalls, RoleInfo, RolePermissionFlags, RowPlace } from '../api/roles.ts';
import type { Desk } from '../workspace/desk.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { save } from './save.ts';

export function roleCalls(workspace: Workspace): RoleCalls {
  const editRows = (name: string, edit: (rows: readonly Row[], desk: Desk) => readonly Row[]) =>
    workspace.use(async (desk) => {
      const original = await readRole(desk, name);
      const permissions = edit(rowsOf(original, 'permissions'), desk);
      await save(desk, { doctype: 'Role', original, values: { permissions } });
    });

  return {
    getRole: (name) => workspace.use(async (desk) => infoOf(await readRole(desk, name), desk)),

    setRolePermission: (name, docType, flags) =>
      editRows(name, (rows) =>
        withRow(rows, docType, flags, (row) => ({ ...row, ...columnsOf(flags) })),
      ),

    setRolePreset: (name, docType, preset, scope = {}) =>
      editRows(name, (rows, desk) =>
        withRow(rows, docType, scope, (row) => withPreset(row, preset, desk.doctype(docType))),
      ),

    restoreRoleDefaults: (name, docType) =>
      editRows(name, (rows, desk) =>
        restored(rows, name, docType === undefined ? desk.schema.parents : [desk.doctype(docType)]),
      ),

    getRoleRecipes: () =>
      workspace.use(({ schema }) =>
        RECIPES.filter((recipe) => rowsOfRecipe(recipe, schema.doctypes).length > 0),
      ),

    createRoleFromRecipe: (recipeName, name = recipeName) =>
      workspace.use((desk) => {
        const recipe = RECIPES.find((each) => each.name === recipeName);
        if (!recipe) fail('unknown-recipe', { recipe: recipeName });
        const permissions = rowsOfRecipe(recipe, desk.schema.doctypes);
        const values = { name, description: recipe.description, permissions };
        return save(desk, { doctype: 'Role', values });
      }),
  };
}

async function readRole({ access, company }: Desk, name: string): Promise<Document> {
  const state = company.stateFor(access);
  const role = await findVisible({ doctype: 'Role', name }, 'read', { access, state });
  requireRight(access, 'read', role);
  return role;
}

function infoOf(role: Document, { schema }: Desk): RoleInfo {
  const isSystemRole = SYSTEM_ROLES.includes(role.name);
  const presets = rowsOf(role, 'permissions').flatMap((values) => {
    const row = roleRow(values);
    const preset = row.permLevel === 0 && presetOf(row, schema.get(row.docType) ?? {});
    return preset ? [[values.id, preset] as const] : [];
  });
  return {
    ...role,
    isSystemRole,
    isAutomaticRole: AUTOMATIC_ROLES.includes(role.name),
    canBeAssigned: canBeAssigned(role),
    canDelete: !isSystemRole,
    presets: Object.fromEntries(presets),
  };
}

function columnsOf(flags: RolePermissionFlags): Values {
  const given = Object.entries(flags).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    given.map(([key, value]) => {
      const right = RIGHTS.find((each) => each === key);
      return [right ? flagOf(right) : key, value];
    }),
  );
}

/** Edits the row at one place, making it if need be, and dropping it once it gives nothing. */
function withRow(
  rows: readonly Row[],
  docType: string,
  { permLevel = 0, ifOwner = false, ifTeam = false }: RowPlace,
  edit: (row: Row & RowPlace) => Row,
): Row[] {
  const blank = { id: crypto.randomUUID(), docType, permLevel, ifOwner, ifTeam, ...NO_RIGHTS };
  const old = rows.find((row) => placeOf(row) === placeOf(blank));
  const next = edit(old ?? blank);
  // A misspelt flag is kept, so that saving refuses it by name.
  const isEmpty = !Object.entries(next).some(
    ([key, value]) => value === true && !key.startsWith('if'),
  );
  const edited = old ? rows.map((row) => (row === old ? next : row)) : [...rows, next];
  return edited.filter((row) => row !== next || !isEmpty);
}

/** Rows keep their ids, so that one already at its default is no edit. */
export function restored(rows: readonly Row[], name: string, doctypes: readonly Doctype[]): Row[] {
  const defaults = doctypes.flatMap(({ name: docType, permissions = [] }) =>
    permissions
      .filter(({ role }) => role === name)
      .map(({ role: _role, ...row }) => {
        const values = {
          ...NO_RIGHTS,
          docType,
          permLevel: 0,
          ifOwner: false,
          ifTeam: false,
          ...row,
        };
        const id = rows.find((other) => placeOf(other) === placeOf(values))?.id;
        return { ...values, id: id ?? crypto.randomUUID() };
      }),
  );
  const others = rows.filter((row) => !doctypes.some((doctype) => doctype.name === row.docType));
  return [...others, ...defaults];
}

function placeOf(values: Values): string {
  const row = roleRow(values);
  return JSON.stringify([row.docType, row.permLevel, grantOf(row).scope]);
}
