import { type ReactNode, Suspense, lazy, useEffect, useState } from 'react';
import type { AccountSummary, EndReason, ServerInfo } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { StartingScreen } from './fault-screens.tsx';
import { SignInScreen } from './sign-in-screen.tsx';

const SetupScreen = lazy(() => import('./setup-screen.tsx'));

interface SignedOutProps {
  readonly accounts: readonly AccountSummary[];
  readonly reason: EndReason | undefined;
  readonly isFirstSight: boolean;
}

export function SignedOut(props: SignedOutProps): ReactNode {
  const server = useServerInfo();
  if (location.pathname === '/setup') {
    if (server === undefined) return <StartingScreen />;
    if (server === 'away' || server.needsSetup) {
      return (
        <Suspense fallback={<StartingScreen />}>
          <SetupScreen />
        </Suspense>
      );
    }
  }
  return <SignInScreen {...props} server={server} />;
}

/** Signing in never waits for this: the server may be out of reach. */
function useServerInfo(): ServerInfo | 'away' | undefined {
  const { authService } = useClient();
  const [info, setInfo] = useState<ServerInfo | 'away'>();
  useEffect(() => {
    const ask = (): void => void authService.getServerInfo().then(setInfo, () => setInfo('away'));
    ask();
    addEventListener('online', ask);
    return () => removeEventListener('online', ask);
  }, [authService]);
  return info;
}
