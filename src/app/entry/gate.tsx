import { type ReactNode, Suspense, lazy, useState } from 'react';
import { useDeviceState } from '../../react/index.ts';
import { GuestLockScreen } from '../ways-in/guest-lock-screen.tsx';
import { GUEST } from '../ways-in/paths.ts';
import { useErrand } from '../ways-in/use-errand.tsx';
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
  const errand = useErrand();
  // Whoever leaves wants the sign-in screen, even where visitors need none.
  const [isFirstSight, setFirstSight] = useState(true);
  if (isFirstSight && (errand || !['starting', 'signed-out'].includes(state.phase)))
    setFirstSight(false);
  if (errand && state.phase !== 'failed') return errand;
  switch (state.phase) {
    case 'starting':
      return <StartingScreen />;
    case 'failed':
      return <FailedScreen failure={state.error} />;
    case 'signed-out':
      return (
        <SignedOut accounts={state.accounts} reason={state.reason} isFirstSight={isFirstSight} />
      );
    case 'locked':
      return state.account.user === GUEST ? (
        <GuestLockScreen />
      ) : (
        <LockScreen account={state.account} reason={state.reason} />
      );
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
