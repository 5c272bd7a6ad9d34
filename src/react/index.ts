export { KeywardProvider, useClient } from './provider.tsx';
export { useDeviceState, useSyncStatus } from './use-device-state.ts';
export { type LiveAnswer, useLive } from './use-live.ts';
