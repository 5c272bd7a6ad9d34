import { Navigate, Outlet, useMatches } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { Right } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { type RouteAccess, demandOf } from './route-access.ts';

declare module '@tanstack/react-router' {
  interface StaticDataRouteOption extends RouteAccess {}
}

/** Stands above every screen, and follows the user's rights for as long as the screen is open. */
export function RouteGuard(): ReactNode {
  const match = useMatches().at(-1);
  const { screens } = useWorkspace().identity;
  const demand = demandOf(match?.staticData ?? {}, match?.params ?? {}, screens);
  if (demand === 'open') return <Outlet />;
  if (demand === 'closed') {
    const screen = match?.staticData.requiredScreen;
    return <Navigate to="/permission-denied" search={{ screen }} replace />;
  }
  return <Permitted key={`${demand.right} ${demand.doctype}`} {...demand} />;
}

function Permitted({ right, doctype }: { right: Right; doctype: string }): ReactNode {
  const { value, error } = useLive(
    (client) => client.access.explain(right, doctype),
    [right, doctype],
  );
  if (!value) return <FailureNotice failure={error?.failure} />;
  return value.allowed ? (
    <Outlet />
  ) : (
    <Navigate to="/permission-denied" search={{ right, doctype }} replace />
  );
}
