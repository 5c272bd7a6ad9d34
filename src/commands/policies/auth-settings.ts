import { BUILT_IN_DOCTYPES } from '../../doctypes/built-in/index.ts';
import { type Document, rowsOf, textOf } from '../../engine/document.ts';
import { ADMINISTRATOR, AUTOMATIC_ROLES, SYSTEM_MANAGER } from '../../engine/role-names.ts';
import { fail } from '../../errors/failure.ts';
import { guardHandingOut } from './assignments.ts';
import type { Policy } from './policy.ts';

export const authSettingsPolicy: Policy = {
  async guard({ before, after }, context) {
    const role = textOf(after, 'defaultRole');
    if (role === undefined || role === before?.defaultRole) return;
    if (AUTOMATIC_ROLES.includes(role)) fail('role-automatic', { role });
    if (isPrivileged(role, await context.state.get({ doctype: 'Role', name: role }))) {
      fail('default-role-privileged', { role });
    }
    guardHandingOut([{ role, from: -Infinity, until: Infinity }], context);
  },
};

/** Whether a role has a say in anyone's access. Strangers who register must never get one. */
export function isPrivileged(name: string, role: Document | undefined): boolean {
  if (name === ADMINISTRATOR || name === SYSTEM_MANAGER || role?.administrate) return true;
  return rowsOf(role, 'permissions').some(
    (row) =>
      row.setUserPermissions ||
      ((row.writePerm || row.createPerm || row.deletePerm) &&
        BUILT_IN_DOCTYPES.some((doctype) => doctype.name === row.docType)),
  );
}
