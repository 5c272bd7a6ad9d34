import { Navigate, createRoute } from '@tanstack/react-router';
import { DocumentScreen } from '../form/document-screen.tsx';
import { parseListAddress } from '../list/list-address.ts';
import { ListScreen } from '../list/list-screen.tsx';
import { PrintScreen } from '../print/print-screen.tsx';
import { parseReportAddress } from '../reports/report-address.ts';
import { NewReportScreen, ReportsScreen, SavedReportScreen } from '../reports/report-screens.tsx';
import { SharedWithMeScreen } from '../share/shared-screen.tsx';
import { ImportScreen } from '../transfer/import-screen.tsx';
import { SIGNED_IN, STAYS_MOUNTED, getParentRoute, needs, textIn } from './root-route.ts';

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

export const DOCUMENT_ROUTES = [
  listRoute('/users', 'User'),
  listRoute('/roles', 'Role'),
  listRoute('/teams', 'Team'),
  listRoute('/doc-shares', 'DocShare'),
  listRoute('/user-permissions', 'UserPermission'),
  listRoute('/sessions', 'Session'),
  listRoute('/devices', 'Device'),
  anyList,
  create,
  importing,
  edit,
  print,
  createRoute({
    getParentRoute,
    path: '/shared',
    staticData: SIGNED_IN,
    component: SharedWithMeScreen,
  }),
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
] as const;
