import {
  Navigate,
  createBrowserHistory,
  createRootRoute,
  createRoute,
  createRouter,
} from '@tanstack/react-router';
import type { Question, Right, Screen } from '../../client/index.ts';
import { TrailScreen } from '../audit/trail-screen.tsx';
import { DocumentScreen } from '../form/document-screen.tsx';
import { FrappeScreen } from '../frappe/frappe-screen.tsx';
import { HomeScreen } from '../home/home-screen.tsx';
import { rights } from '../i18n/en/access.ts';
import { InspectorScreen } from '../inspector/inspector-screen.tsx';
import { parseListAddress } from '../list/list-address.ts';
import { ListScreen } from '../list/list-screen.tsx';
import { PrintScreen } from '../print/print-screen.tsx';
import { RequestsScreen } from '../requests/requests-screen.tsx';
import { ReviewScreen } from '../review/review-screen.tsx';
import { parseReportAddress } from '../reports/report-address.ts';
import { NewReportScreen, ReportsScreen, SavedReportScreen } from '../reports/report-screens.tsx';
import { ByDoctypeScreen } from '../roles/by-doctype-screen.tsx';
import { CompareScreen } from '../roles/compare-screen.tsx';
import { MySettingsScreen, SettingsScreen } from '../settings/settings-screens.tsx';
import { SharedWithMeScreen } from '../share/shared-screen.tsx';
import { SCREEN_PLACES } from '../shell/screens.ts';
import { Shell } from '../shell/shell.tsx';
import { CorrectScreen } from '../sync/correct-screen.tsx';
import { FixScreen } from '../sync/fix-screen.tsx';
import { SyncScreen } from '../sync/sync-screen.tsx';
import { ImportScreen } from '../transfer/import-screen.tsx';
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

/** For a screen whose own fields write the address, and must keep the focus as they do. */
const STAYS_MOUNTED = { remountDeps: () => [] };

function listRoute<Path extends string>(path: Path, doctype: string) {
  return createRoute({
    getParentRoute,
    path,
    staticData: needs('read', doctype),
    ...STAYS_MOUNTED,
    validateSearch: parseListAddress,
    component: () => <ListScreen doctype={doctype} />,
  });
}

const anyList = createRoute({
  getParentRoute,
  path: '/list/$doctype',
  staticData: needs('read', '$doctype'),
  remountDeps: ({ params }) => params,
  validateSearch: parseListAddress,
  component: function AnyList() {
    return <ListScreen {...anyList.useParams()} />;
  },
});

const create = createRoute({
  getParentRoute,
  path: '/new/$doctype',
  staticData: needs('create', '$doctype'),
  validateSearch: ({ under }): { under?: string } => ({ under: textIn(under) }),
  component: function Create() {
    return <DocumentScreen {...create.useParams()} under={create.useSearch().under} />;
  },
});

const importing = createRoute({
  getParentRoute,
  path: '/import/$doctype',
  staticData: needs('import', '$doctype'),
  component: function Import() {
    return <ImportScreen {...importing.useParams()} />;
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

const correct = createRoute({
  getParentRoute,
  path: '/sync/correct/$enrolment/$id',
  staticData: SIGNED_IN,
  component: function Correct() {
    return <CorrectScreen {...correct.useParams()} />;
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

const textIn = (value: unknown) => (typeof value === 'string' ? value : undefined);
const rightIn = (value: unknown) =>
  Object.hasOwn(rights, String(value)) ? (value as Right) : undefined;

const rolesByDoctype = createRoute({
  getParentRoute,
  path: '/roles/by-doctype',
  staticData: needs('read', 'Role'),
  ...STAYS_MOUNTED,
  validateSearch: ({ doctype }): { doctype?: string } => ({ doctype: textIn(doctype) }),
  component: function RolesByDoctype() {
    return <ByDoctypeScreen {...rolesByDoctype.useSearch()} />;
  },
});

const compareRoles = createRoute({
  getParentRoute,
  path: '/roles/compare',
  staticData: needs('read', 'Role'),
  ...STAYS_MOUNTED,
  validateSearch: ({ first, second }): { first?: string; second?: string } => ({
    first: textIn(first),
    second: textIn(second),
  }),
  component: function CompareRoles() {
    return <CompareScreen {...compareRoles.useSearch()} />;
  },
});

const inspector = createRoute({
  getParentRoute,
  path: '/inspector',
  staticData: { requiresAuth: true, requiredScreen: 'Inspector' },
  ...STAYS_MOUNTED,
  validateSearch: ({ user, right, docType, docName }): Partial<Question> => ({
    user: textIn(user),
    right: rightIn(right),
    docType: textIn(docType),
    docName: textIn(docName),
  }),
  component: function Inspector() {
    return <InspectorScreen {...inspector.useSearch()} />;
  },
});

const print = createRoute({
  getParentRoute,
  path: '/print/$doctype',
  staticData: needs('print', '$doctype'),
  validateSearch: ({ names }): { names: readonly string[] } => ({
    names: [names ?? []].flat().map(String),
  }),
  component: function Print() {
    return <PrintScreen {...print.useParams()} {...print.useSearch()} />;
  },
});

const newReport = createRoute({
  getParentRoute,
  path: '/report/$doctype',
  staticData: needs('report', '$doctype'),
  remountDeps: ({ params }) => params,
  validateSearch: parseReportAddress,
  component: function NewReport() {
    return <NewReportScreen {...newReport.useParams()} address={newReport.useSearch()} />;
  },
});

const savedReport = createRoute({
  getParentRoute,
  path: '/reports/$name',
  staticData: SIGNED_IN,
  remountDeps: ({ params }) => params,
  validateSearch: parseReportAddress,
  component: function SavedReport() {
    return <SavedReportScreen {...savedReport.useParams()} address={savedReport.useSearch()} />;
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
  listRoute('/users', 'User'),
  listRoute('/roles', 'Role'),
  listRoute('/teams', 'Team'),
  listRoute('/doc-shares', 'DocShare'),
  listRoute('/user-permissions', 'UserPermission'),
  listRoute('/sessions', 'Session'),
  listRoute('/devices', 'Device'),
  rolesByDoctype,
  createRoute({
    getParentRoute,
    path: '/roles/frappe',
    staticData: needs('import', 'Role'),
    component: FrappeScreen,
  }),
  compareRoles,
  inspector,
  createRoute({
    getParentRoute,
    path: '/audit-trail',
    staticData: { requiresAuth: true, requiredScreen: 'AuditTrail' },
    component: TrailScreen,
  }),
  createRoute({
    getParentRoute,
    path: '/shared',
    staticData: SIGNED_IN,
    component: SharedWithMeScreen,
  }),
  createRoute({
    getParentRoute,
    path: '/access-requests',
    staticData: SIGNED_IN,
    component: RequestsScreen,
  }),
  createRoute({
    getParentRoute,
    path: '/security-review',
    staticData: { requiresAuth: true, requiredScreen: 'SecurityReview' },
    component: ReviewScreen,
  }),
  anyList,
  create,
  importing,
  edit,
  print,
  createRoute({
    getParentRoute,
    path: '/reports',
    staticData: SIGNED_IN,
    component: ReportsScreen,
  }),
  // A report is made by arranging one, not by typing its definition.
  createRoute({
    getParentRoute,
    path: '/new/Report',
    staticData: SIGNED_IN,
    component: () => <Navigate to="/reports" replace />,
  }),
  newReport,
  savedReport,
  settings,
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
