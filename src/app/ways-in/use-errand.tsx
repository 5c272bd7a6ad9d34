import { type ReactNode, Suspense, lazy, useEffect, useState } from 'react';
import { StartingScreen } from '../entry/fault-screens.tsx';
import { errandAt } from './paths.ts';

const Errand = lazy(() => import('./errand.tsx'));

/** The screen that the address asks for in place of the app, until it is done. */
export function useErrand(): ReactNode {
  const [address, setAddress] = useState(() => new URL(location.href));
  useEffect(() => {
    // A second link of the same kind differs only in its fragment, and so loads no new page.
    const follow = (): void => setAddress(new URL(location.href));
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  const path = errandAt(address.pathname);
  const leave = (): void => {
    history.replaceState(null, '', '/');
    setAddress(new URL(location.href));
  };
  return (
    path && (
      <Suspense fallback={<StartingScreen />}>
        <Errand key={address.href} path={path} token={address.hash.slice(1)} onDone={leave} />
      </Suspense>
    )
  );
}
