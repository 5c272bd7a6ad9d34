import { createRootRoute } from '@tanstack/react-router';
import type { Right } from '../../client/index.ts';
import { rights } from '../i18n/en/access.ts';
import { Shell } from '../shell/shell.tsx';
import type { RouteAccess } from './route-access.ts';

export const SIGNED_IN: RouteAccess = { requiresAuth: true };

export function needs(permissionType: Right, docType: string): RouteAccess {
  return { requiresAuth: true, requiredPermission: { docType, permissionType } };
}

export const root = createRootRoute({ component: Shell });
export const getParentRoute = () => root;

/** For a screen whose own fields write the address, and must keep the focus as they do. */
export const STAYS_MOUNTED = { remountDeps: () => [] };

export const textIn = (value: unknown) => (typeof value === 'string' ? value : undefined);
export const rightIn = (value: unknown) =>
  Object.hasOwn(rights, String(value)) ? (value as Right) : undefined;
