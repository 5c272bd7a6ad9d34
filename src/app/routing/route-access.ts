import type { Right, Screen } from '../../client/index.ts';

/** What a route declares in its `staticData`. One that declares nothing opens to nobody. */
export interface RouteAccess {
  /** Any signed-in user may come in; the worker decides each thing that the screen then asks for. */
  readonly requiresAuth?: boolean;
  /** A `docType` such as `$doctype` is read from that parameter of the address. */
  readonly requiredPermission?: { readonly docType: string; readonly permissionType: Right };
  /** For a screen that belongs to no doctype: one of the user's roles must name it. */
  readonly requiredScreen?: Screen;
  readonly bypassPermissionCheck?: boolean;
}

export type Demand = 'open' | 'closed' | { readonly right: Right; readonly doctype: string };

/** The router exists only in an unlocked session, so `requiresAuth` alone is already met. */
export function demandOf(
  access: RouteAccess,
  params: Readonly<Record<string, string | undefined>>,
  screens: readonly Screen[] = [],
): Demand {
  if (access.bypassPermissionCheck) return 'open';
  if (access.requiredScreen && !screens.includes(access.requiredScreen)) return 'closed';
  if (!access.requiredPermission) return access.requiresAuth ? 'open' : 'closed';
  const { docType, permissionType } = access.requiredPermission;
  const doctype = docType.startsWith('$') ? params[docType.slice(1)] : docType;
  return doctype ? { right: permissionType, doctype } : 'closed';
}
