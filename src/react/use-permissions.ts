import type { DocPermissions, PermissionOptions, Right } from '../client/index.ts';
import { doctypesWith, holds } from '../client/permission-manager.ts';
import { type HeldRoles, useHeldRoles } from './use-auth.ts';
import { useLive } from './use-live.ts';

/** Every check says no until the worker has answered, and while the device is locked. */
export interface Permissions {
  readonly isLoading: boolean;
  readonly isAdmin: boolean;
  readonly isSystemManager: boolean;
  hasPermission(docType: string, permType: Right): boolean;
  canRead(docType: string): boolean;
  canWrite(docType: string): boolean;
  canCreate(docType: string): boolean;
  canDelete(docType: string): boolean;
  canSubmit(docType: string): boolean;
  canCancel(docType: string): boolean;
  hasAnyPermissions(names: readonly string[]): boolean;
  hasAllPermissions(names: readonly string[]): boolean;
}

/** Checks on doctypes and named permissions, from one live answer of the worker. */
export function usePermissions(): Permissions {
  const { isAdministrator, isSystemManager } = useHeldRoles();
  const { value, isLoading } = useLive((client) => client.permissionManager.getAccessSummary(), []);
  const hasPermission = (docType: string, permType: Right): boolean =>
    !!value && doctypesWith(permType, value).includes(docType);
  return {
    isLoading,
    isAdmin: isAdministrator,
    isSystemManager,
    hasPermission,
    canRead: (docType) => hasPermission(docType, 'read'),
    canWrite: (docType) => hasPermission(docType, 'write'),
    canCreate: (docType) => hasPermission(docType, 'create'),
    canDelete: (docType) => hasPermission(docType, 'delete'),
    canSubmit: (docType) => hasPermission(docType, 'submit'),
    canCancel: (docType) => hasPermission(docType, 'cancel'),
    hasAnyPermissions: (names) => !!value && names.some((name) => holds(value, name)),
    hasAllPermissions: (names) => !!value && names.every((name) => holds(value, name)),
  };
}

export interface RolePermissions extends HeldRoles {
  readonly isLoading: boolean;
  /** Empty until the worker has answered this very question. */
  readonly permissions: Partial<DocPermissions>;
}

/** The user's roles, and every right that they have on one doctype or one document. */
export function useRolePermissions(docType?: string, options?: PermissionOptions): RolePermissions {
  const { value, isLoading } = useLive(
    async ({ permissionManager }) =>
      docType === undefined ? {} : permissionManager.getDocPermissions(docType, options),
    [docType, options],
  );
  return { ...useHeldRoles(), isLoading, permissions: (!isLoading && value) || {} };
}
