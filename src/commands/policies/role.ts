import { faultsInRow } from '../../doctypes/row-rules.ts';
import { type Document, rowsOf } from '../../engine/document.ts';
import { roleRow } from '../../engine/records.ts';
import { grantOf } from '../../engine/grants.ts';
import { ADMINISTRATOR, SYSTEM_ROLES } from '../../engine/role-names.ts';
import { fail } from '../../errors/failure.ts';
import type { Mistake } from '../../errors/mistake.ts';
import type { Context } from '../context.ts';
import { isSame } from '../parse-value.ts';
import { isPrivileged } from './auth-settings.ts';
import type { Policy } from './policy.ts';

export const rolePolicy: Policy = {
  faultInName(name) {
    if (Array.from(name).length < 2) return { code: 'too-short', limit: 2 };
    return /[,;]/.test(name) ? { code: 'has-separator' } : undefined;
  },

  defaults: (given, table) =>
    table === 'permissions' && Number(given.permLevel) > 0 ? { selectPerm: false } : {},

  async guard({ name, before, after }, context) {
    const { access, state } = context;
    requireRoleEditor(context);
    if (!access.isAdministrator) {
      if (name === ADMINISTRATOR) fail('administrator-role');
      if (after && !isSame(before?.administrate, after.administrate)) fail('administrate-flag');
    }
    if (!after) return;
    if (after.disabled || after.restrictToDomain) requireCustom(after);
    const mistakes = mistakesInRows(before, after);
    if (mistakes.length > 0) fail('invalid', { doctype: 'Role', mistakes });

    const settings = await state.get({ doctype: 'AuthSettings', name: 'AuthSettings' });
    if (settings?.defaultRole === name && isPrivileged(name, after)) {
      fail('default-role-privileged', { role: name });
    }
  },

  async guardDelete(role, context) {
    requireRoleEditor(context);
    requireCustom(role);
    const linking = await context.state.linksTo(role);
    const count = (type: string): number =>
      linking.filter(({ doctype }) => doctype === type).length;
    const [users, teams] = [count('User'), count('Team')];
    if (users + teams > 0) fail('role-assigned', { role: role.name, users, teams });
  },

  guardRename(role, context) {
    requireRoleEditor(context);
    requireCustom(role);
  },
};

function requireRoleEditor({ access }: Context): void {
  if (!access.isSystemManager) fail('roles-need-manager');
}

function requireCustom({ name }: Document): void {
  if (SYSTEM_ROLES.includes(name)) fail('system-role', { role: name });
}

/** A row that a doctype shipped, and that nobody touched, never stands in the way of a save. */
function mistakesInRows(before: Document | undefined, after: Document): Mistake[] {
  const stored = new Set(rowsOf(before, 'permissions').map((row) => JSON.stringify(row)));
  const places = new Set<string>();
  return rowsOf(after, 'permissions').flatMap((values): Mistake[] => {
    const row = roleRow(values);
    const { level, scope } = grantOf(row);
    const place = JSON.stringify([row.docType, level, scope]);
    if (places.has(place)) return [{ field: 'permissions', row: values.id, code: 'duplicate-row' }];
    places.add(place);
    if (stored.has(JSON.stringify(values))) return [];

    return faultsInRow(row).map(({ flag, code }) => ({
      field: `permissions.${flag}`,
      row: values.id,
      code,
    }));
  });
}
