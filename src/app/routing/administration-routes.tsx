import { createRoute } from '@tanstack/react-router';
import type { Question } from '../../client/index.ts';
import { TrailScreen } from '../audit/trail-screen.tsx';
import { FrappeScreen } from '../frappe/frappe-screen.tsx';
import { InspectorScreen } from '../inspector/inspector-screen.tsx';
import { RequestsScreen } from '../requests/requests-screen.tsx';
import { ReviewScreen } from '../review/review-screen.tsx';
import { ByDoctypeScreen } from '../roles/by-doctype-screen.tsx';
import { CompareScreen } from '../roles/compare-screen.tsx';
import { SettingsScreen } from '../settings/settings-screens.tsx';
import { SETTINGS } from './places.ts';
import { SIGNED_IN, STAYS_MOUNTED, getParentRoute, needs, rightIn, textIn } from './root-route.ts';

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

export const ADMINISTRATION_ROUTES = [
  rolesByDoctype,
  compareRoles,
  createRoute({
    getParentRoute,
    path: '/roles/frappe',
    staticData: needs('import', 'Role'),
    component: FrappeScreen,
  }),
  inspector,
  createRoute({
    getParentRoute,
    path: '/audit-trail',
    staticData: { requiresAuth: true, requiredScreen: 'AuditTrail' },
    component: TrailScreen,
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
  settings,
] as const;
