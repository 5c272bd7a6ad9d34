import { Navigate, createBrowserHistory, createRoute, createRouter } from '@tanstack/react-router';
import type { Right, Screen } from '../../client/index.ts';
import { HomeScreen } from '../home/home-screen.tsx';
import { MySettingsScreen } from '../settings/settings-screens.tsx';
import { SCREEN_PLACES } from '../shell/screens.ts';
import { CorrectScreen } from '../sync/correct-screen.tsx';
import { FixScreen } from '../sync/fix-screen.tsx';
import { SyncScreen } from '../sync/sync-screen.tsx';
import { CrashedScreen, NotFoundScreen, PermissionDeniedScreen } from './refusal-screens.tsx';
import type { RouteAccess } from './route-access.ts';
import { ADMINISTRATION_ROUTES } from './administration-routes.tsx';
import { DOCUMENT_ROUTES } from './document-routes.tsx';
import { SIGNED_IN, getParentRoute, rightIn, root, textIn } from './root-route.ts';

const ANYONE: RouteAccess = { bypassPermissionCheck: true };

const mySettings = createRoute({
  getParentRoute,
  path: '/user-settings',
  staticData: SIGNED_IN,
  validateSearch: ({ tab }): { tab?: 'security' } => ({
    tab: tab === 'security' ? tab : undefined,
  }),
  component: function MySettings() {
    return <MySettingsScreen {...mySettings.useSearch()} />;
  },
});

const fix = createRoute({
  getParentRoute,
  path: '/sync/fix/$problem',
  staticData: SIGNED_IN,
  component: function Fix() {
    return <FixScreen {...fix.useParams()} />;
  },
});

const correct = createRoute({
  getParentRoute,
  path: '/sync/correct/$enrolment/$id',
  staticData: SIGNED_IN,
  component: function Correct() {
    return <CorrectScreen {...correct.useParams()} />;
  },
});

const denied = createRoute({
  getParentRoute,
  path: '/permission-denied',
  staticData: ANYONE,
  validateSearch: ({
    right,
    doctype,
    screen,
  }): { right?: Right; doctype?: string; screen?: Screen } => ({
    screen: Object.hasOwn(SCREEN_PLACES, String(screen)) ? (screen as Screen) : undefined,
    right: rightIn(right),
    doctype: textIn(doctype),
  }),
  component: function Denied() {
    return <PermissionDeniedScreen {...denied.useSearch()} />;
  },
});

const routeTree = root.addChildren([
  createRoute({ getParentRoute, path: '/', staticData: SIGNED_IN, component: HomeScreen }),
  ...DOCUMENT_ROUTES,
  ...ADMINISTRATION_ROUTES,
  mySettings,
  createRoute({ getParentRoute, path: '/sync', staticData: SIGNED_IN, component: SyncScreen }),
  fix,
  correct,
  denied,
  // Setup ends signed in, with its spent token still in the address.
  createRoute({
    getParentRoute,
    path: '/setup',
    staticData: ANYONE,
    component: () => <Navigate to="/" replace />,
  }),
  createRoute({ getParentRoute, path: '$', staticData: ANYONE, component: NotFoundScreen }),
]);

// It wraps the browser's history, so there is one for the life of the page.
const history = createBrowserHistory();

/** One for each unlocked session. No route has a loader, so a router never holds a document. */
export function createAppRouter() {
  return createRouter({
    routeTree,
    history,
    pathParamsAllowedCharacters: ['@'],
    defaultRemountDeps: ({ params, search }) => [params, search],
    defaultErrorComponent: CrashedScreen,
    defaultNotFoundComponent: NotFoundScreen,
  });
}

declare module '@tanstack/react-router' {
  interface Register {
    router: ReturnType<typeof createAppRouter>;
  }
}
