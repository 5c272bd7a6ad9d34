import type { ListTailoring } from '../list/list-tailoring.ts';
import { RoleListTools } from '../roles/role-list-tools.tsx';

const LISTS = new Map<string, ListTailoring>([['Role', { Tools: RoleListTools }]]);

export function listTailoringOf(doctype: string): ListTailoring {
  return LISTS.get(doctype) ?? {};
}
