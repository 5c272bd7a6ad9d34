import { Navigate, Outlet, useMatches } from '@tanstack/react-router';
import { type ReactNode, useEffect } from 'react';
import type { Right, Screen } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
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
  if (demand === 'closed') return <Refused screen={match?.staticData.requiredScreen} />;
  return <Permitted key={`${demand.right} ${demand.doctype}`} {...demand} />;
}

function Permitted({ right, doctype }: { right: Right; doctype: string }): ReactNode {
  const { value, error } = useLive(
    (client) => client.access.explain(right, doctype),
    [right, doctype],
  );
  if (!value) return <FailureNotice failure={error?.failure} />;
  return value.allowed ? <Outlet /> : <Refused {...{ right, doctype }} />;
}

function Refused(props: { right?: Right; doctype?: string; screen?: Screen }): ReactNode {
  const { right, doctype, screen } = props;
  const client = useClient();
  useEffect(() => {
    const lack = right && doctype ? { right, doctype } : screen && { screen };
    // The screen stays shut whether or not the audit trail can be told.
    if (lack) client.console.noteClosedScreen(lack).catch(() => undefined);
  }, [client, right, doctype, screen]);
  return <Navigate to="/permission-denied" search={{ right, doctype, screen }} replace />;
}
