import { accessRequestPolicy } from './access-request.ts';
import { authSettingsPolicy } from './auth-settings.ts';
import { devicePolicy } from './device.ts';
import { docSharePolicy } from './doc-share.ts';
import { mailSettingsPolicy } from './mail-settings.ts';
import { oversightSettingsPolicy } from './oversight-settings.ts';
import { permissionPolicy } from './permission.ts';
import type { Policy } from './policy.ts';
import { reportPolicy } from './report.ts';
import { rolePolicy } from './role.ts';
import { sessionPolicy } from './session.ts';
import { signInProviderPolicy } from './sign-in-provider.ts';
import { teamPolicy } from './team.ts';
import { userPermissionPolicy } from './user-permission.ts';
import { userPolicy } from './user.ts';

const POLICIES = new Map<string, Policy>([
  ['AccessRequest', accessRequestPolicy],
  ['AuthSettings', authSettingsPolicy],
  ['Device', devicePolicy],
  ['DocShare', docSharePolicy],
  ['MailSettings', mailSettingsPolicy],
  ['OversightSettings', oversightSettingsPolicy],
  ['Permission', permissionPolicy],
  ['Report', reportPolicy],
  ['Role', rolePolicy],
  ['Session', sessionPolicy],
  ['SignInProvider', signInProviderPolicy],
  ['Team', teamPolicy],
  ['User', userPolicy],
  ['UserPermission', userPermissionPolicy],
]);

export function policyOf(doctype: string): Policy {
  return POLICIES.get(doctype) ?? {};
}
