import { SHIPPED_PERMISSIONS } from '../../doctypes/shipped-roles.ts';
import type { Document } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { Policy } from './policy.ts';

export const permissionPolicy: Policy = {
  // These names follow from a Role's rows, so a custom one could only impersonate them.
  faultInName: (name) => (name.startsWith('TABLE_') ? { code: 'reserved-name' } : undefined),

  guardDelete: async (permission) => requireCustom(permission),

  guardRename(permission, { access }) {
    requireCustom(permission);
    // Its holders gain whatever checks for the new name.
    if (!access.isAdministrator && access.has(permission.name)) fail('widens-own-access');
    if (!access.isSystemManager) fail('roles-need-manager');
  },
};

function requireCustom({ name }: Document): void {
  if (SHIPPED_PERMISSIONS.some((shipped) => shipped.name === name)) {
    fail('system-permission', { permission: name });
  }
}
