export { Can, type CanProps } from './can.tsx';
export { KeywardProvider, useClient } from './provider.tsx';
export { type Auth, type HeldRoles, useAuth } from './use-auth.ts';
export { useDeviceState, useSyncStatus } from './use-device-state.ts';
export { type LiveAnswer, useLive } from './use-live.ts';
export {
  type Permissions,
  type RolePermissions,
  usePermissions,
  useRolePermissions,
} from './use-permissions.ts';
