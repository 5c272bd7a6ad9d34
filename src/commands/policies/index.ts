import { docSharePolicy } from './doc-share.ts';
import type { Policy } from './policy.ts';
import { userPolicy } from './user.ts';

const POLICIES = new Map<string, Policy>([
  ['DocShare', docSharePolicy],
  ['User', userPolicy],
]);

export function policyOf(doctype: string): Policy {
  return POLICIES.get(doctype) ?? {};
}
