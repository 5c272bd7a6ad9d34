import {
  Navigate,
  createBrowserHistory,
  createRootRoute,
  createRoute,
  createRouter,
} from '@tanstack/react-router';
import type { Right } from '../../client/index.ts';
import { DocumentScreen } from '../form/document-screen.tsx';
import { HomeScreen } from '../home/home-screen.tsx';
import { rights } from '../i18n/en/access.ts';
import { ListScreen } from '../list/list-screen.tsx';
import { MySettingsScreen, SettingsScreen } from '../settings/settings-screens.tsx';
import { Shell } from '../shell/shell.tsx';
import { FixScreen } from '../sync/fix-screen.tsx';
import { SyncScreen } from '../sync/sync-screen.tsx';
import { SETTINGS } from './places.ts';
import { CrashedScreen, NotFoundScreen, PermissionDeniedScreen } from './refusal-screens.tsx';
import type { RouteAccess } from './route-access.ts';

const SIGNED_IN: RouteAccess = { requiresAuth: true };
const ANYONE: RouteAccess = { bypassPermissionCheck: true };

function needs(permissionType: Right, docType: string): RouteAccess {
  return { requiresAuth: true, requiredPermission: { docType, permissionType } };
}

const root = createRootRoute({ component: Shell });
const getParentRoute = () => root;

function listRoute<Path extends string>(path: Path, doctype: string) {
  return createRoute({
    getParentRoute,
    path,
    staticData: needs('read', doctype),
    component: () => <ListScreen doctype={doctype} />,
  });
}

const anyList = createRoute({
  getParentRoute,
  path: '/list/$doctype',
  staticData: needs('read', '$doctype'),
  component: function AnyList() {
    return <ListScreen {...anyList.useParams()} />;
  },
});

const create = createRoute({
  getParentRoute,
  path: '/new/$doctype',
  staticData: needs('create', '$doctype'),
  component: function Create() {
    return <DocumentScreen {...create.useParams()} />;
  },
});

// Decided on the document: everyone opens their own User, with no right on that doctype.
const edit = createRoute({
  getParentRoute,
  path: '/edit/$doctype/$name',
  staticData: SIGNED_IN,
  component: function Edit() {
    return <DocumentScreen {...edit.useParams()} />;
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

const settings = createRoute({
  getParentRoute,
  path: '/settings',
  staticData: needs('read', 'SystemSettings'),
  validateSearch: ({ tab }): { tab?: (typeof SETTINGS)[number] } => ({
    tab: SETTINGS.find((each) => each === tab),
  }),
  component: function Settings() {
    return <SettingsScreen {...settings.useSearch()} />;
  },
});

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

const denied = createRoute({
  getParentRoute,
  path: '/permission-denied',
  staticData: ANYONE,
  validateSearch: ({ right, doctype }): { right?: Right; doctype?: string } => ({
    right: Object.hasOwn(rights, String(right)) ? (right as Right) : undefined,
    doctype: typeof doctype === 'string' ? doctype : undefined,
  }),
  component: function Denied() {
    return <PermissionDeniedScreen {...denied.useSearch()} />;
  },
});

const routeTree = root.addChildren([
  createRoute({ getParentRoute, path: '/', staticData: SIGNED_IN, component: HomeScreen }),
  listRoute('/users', 'User'),
  listRoute('/roles', 'Role'),
  listRoute('/teams', 'Team'),
  listRoute('/doc-shares', 'DocShare'),
  listRoute('/user-permissions', 'UserPermission'),
  listRoute('/sessions', 'Session'),
  anyList,
  create,
  edit,
  settings,
  mySettings,
  createRoute({ getParentRoute, path: '/sync', staticData: SIGNED_IN, component: SyncScreen }),
  fix,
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
