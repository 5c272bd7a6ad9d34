import { useCallback, useSyncExternalStore } from 'react';
import type { DeviceState, Live, SyncStatus } from '../client/index.ts';
import { useClient } from './provider.tsx';

export function useDeviceState(): DeviceState {
  return useCurrent(useClient().state$);
}

export function useSyncStatus(): SyncStatus {
  return useCurrent(useClient().syncStatus$);
}

export function useCurrent<Value>(stream: Live<Value>): Value {
  const subscribe = useCallback(
    (notify: () => void) => {
      const subscription = stream.subscribe(notify);
      return () => subscription.unsubscribe();
    },
    [stream],
  );
  return useSyncExternalStore(subscribe, () => stream.getValue());
}
