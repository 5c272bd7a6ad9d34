import { type ReactNode, Suspense, lazy } from 'react';
import { useDeviceState } from '../../react/index.ts';
import { EnrollingScreen } from './enrolling-screen.tsx';
import { FailedScreen, StartingScreen } from './fault-screens.tsx';
import { LockScreen } from './lock-screen.tsx';
import { SignedOut } from './signed-out.tsx';
import { useOwnPlace } from './use-own-place.ts';

const StepScreen = lazy(() => import('./step-screen.tsx'));
const Workspace = lazy(() => import('../workspace/workspace.tsx'));

/** Shows the device's phase. Only `unlocked` mounts the app, so locking leaves nothing of it behind. */
export function Gate(): ReactNode {
  const state = useDeviceState();
  useOwnPlace();
  switch (state.phase) {
    case 'starting':
      return <StartingScreen />;
    case 'failed':
      return <FailedScreen failure={state.error} />;
    case 'signed-out':
      return <SignedOut accounts={state.accounts} reason={state.reason} />;
    case 'locked':
      return <LockScreen account={state.account} reason={state.reason} />;
    case 'challenged':
      return (
        <Suspense fallback={<StartingScreen />}>
          <StepScreen key={state.step.kind} account={state.account} step={state.step} />
        </Suspense>
      );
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
