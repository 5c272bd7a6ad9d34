import { type ReactNode, Suspense, lazy, useEffect } from 'react';
import { useClient, useDeviceState } from '../../react/index.ts';
import { EnrollingScreen } from './enrolling-screen.tsx';
import { FailedScreen, StartingScreen } from './fault-screens.tsx';
import { LockScreen } from './lock-screen.tsx';
import { SignedOut } from './signed-out.tsx';

const Workspace = lazy(() => import('../workspace/workspace.tsx'));

/** Shows the device's phase. Only `unlocked` mounts the app, so locking leaves nothing of it behind. */
export function Gate(): ReactNode {
  const state = useDeviceState();
  useHomeAfterSignOut();
  switch (state.phase) {
    case 'starting':
      return <StartingScreen />;
    case 'failed':
      return <FailedScreen failure={state.error} />;
    case 'signed-out':
      return <SignedOut accounts={state.accounts} reason={state.reason} />;
    case 'locked':
      return <LockScreen account={state.account} reason={state.reason} />;
    case 'enrolling':
      return <EnrollingScreen account={state.account} />;
    case 'unlocked':
      return (
        <Suspense fallback={<StartingScreen />}>
          <Workspace key={state.identity.user} identity={state.identity} />
        </Suspense>
      );
  }
}

/** The next person starts at Home, in every tab. A session that merely ran out keeps its screen. */
function useHomeAfterSignOut(): void {
  const { state$ } = useClient();
  useEffect(() => {
    let hadUser = false;
    const subscription = state$.subscribe((state) => {
      if (state.phase === 'signed-out' && hadUser && state.reason !== 'timed-out') {
        history.replaceState(null, '', '/');
      }
      hadUser = 'account' in state || 'identity' in state;
    });
    return () => subscription.unsubscribe();
  }, [state$]);
}
