import type { Tailoring } from '../form/tailoring.ts';
import { roleForm } from '../roles/role-form.tsx';

const FORMS = new Map<string, Tailoring>([['Role', roleForm]]);

export function tailoringOf(doctype: string): Tailoring {
  return FORMS.get(doctype) ?? {};
}
