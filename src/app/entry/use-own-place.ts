import { useEffect } from 'react';
import { useClient } from '../../react/index.ts';

/**
 * The address bar names a document, so the next person starts at Home, in every tab. Whoever only
 * made way, or whose session merely ran out, comes back to their own screen. A list's search
 * and filters leave the address for as long as the device is locked.
 */
export function useOwnPlace(): void {
  const { state$ } = useClient();
  useEffect(() => {
    const places = new Map<string, string>();
    let last: string | undefined;
    let wasUnlocked = false;
    let putAway = '';
    const subscription = state$.subscribe((state) => {
      const isUnlocked = state.phase === 'unlocked';
      if (wasUnlocked && state.phase === 'locked' && location.search) {
        putAway = location.pathname + location.search;
        history.replaceState(history.state, '', location.pathname);
      } else if (putAway && state.phase !== 'locked') {
        history.replaceState(history.state, '', putAway);
        putAway = '';
      }
      wasUnlocked = isUnlocked;

      const user =
        state.phase === 'unlocked'
          ? state.identity.user
          : state.phase === 'locked' || state.phase === 'enrolling'
            ? state.account.user
            : undefined;
      if (user === last || (user === undefined && state.phase !== 'signed-out')) return;
      if (last !== undefined) {
        const isComingBack =
          state.phase !== 'signed-out' ||
          state.reason === 'switched' ||
          state.reason === 'timed-out';
        places.set(last, isComingBack ? location.pathname + location.search : '/');
        history.replaceState(null, '', '/');
      }
      const own = places.get(user ?? '');
      if (own) history.replaceState(null, '', own);
      last = user;
    });
    return () => subscription.unsubscribe();
  }, [state$]);
}
