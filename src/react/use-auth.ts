import { useClient } from './provider.tsx';
import { useCurrent, useDeviceState } from './use-device-state.ts';

export interface HeldRoles {
  readonly roles: readonly string[];
  readonly isAdministrator: boolean;
  /** Also true for an Administrator, and for a role with `administrate`. */
  readonly isSystemManager: boolean;
  hasRole(role: string): boolean;
  hasAnyRole(roles: readonly string[]): boolean;
  hasAllRoles(roles: readonly string[]): boolean;
}

export interface Auth extends HeldRoles {
  /** False while the device is locked. */
  readonly isAuthenticated: boolean;
  readonly user: string | undefined;
  readonly isLoading: boolean;
  /** Why the last call of the auth service failed, in English. */
  readonly error: string | undefined;
}

export function useAuth(): Auth {
  const state = useDeviceState();
  const { pending, error } = useCurrent(useClient().authService.progress$);
  const user = state.phase === 'unlocked' ? state.identity.user : undefined;
  return {
    ...useHeldRoles(),
    isAuthenticated: user !== undefined,
    user,
    isLoading: pending > 0 || state.phase === 'starting' || state.phase === 'enrolling',
    error: state.phase === 'failed' ? state.error.message : error,
  };
}

export function useHeldRoles(): HeldRoles {
  const state = useDeviceState();
  const identity = state.phase === 'unlocked' ? state.identity : undefined;
  const roles = identity?.roles ?? [];
  const hasRole = (role: string): boolean => roles.includes(role);
  return {
    roles,
    isAdministrator: identity?.isAdministrator ?? false,
    isSystemManager: identity?.isSystemManager ?? false,
    hasRole,
    hasAnyRole: (wanted) => wanted.some(hasRole),
    hasAllRoles: (wanted) => wanted.every(hasRole),
  };
}
