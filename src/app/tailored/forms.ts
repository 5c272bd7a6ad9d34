import { deviceForm } from '../devices/device-form.tsx';
import type { Tailoring } from '../form/tailoring.ts';
import { restrictionForm } from '../restrictions/restriction-form.tsx';
import { roleForm } from '../roles/role-form.tsx';
import { teamForm, userForm } from '../users/user-form.tsx';

const FORMS = new Map<string, Tailoring>([
  ['Device', deviceForm],
  ['Role', roleForm],
  ['Team', teamForm],
  ['User', userForm],
  ['UserPermission', restrictionForm],
]);

export function tailoringOf(doctype: string): Tailoring {
  return FORMS.get(doctype) ?? {};
}
