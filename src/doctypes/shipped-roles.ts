import type { Document } from '../engine/document.ts';
import {
  ADMINISTRATOR,
  ALL,
  AUTOMATIC_ROLES,
  DESK_USER,
  GUEST,
  SYSTEM_MANAGER,
} from '../engine/role-names.ts';
import { SCREENS, type Screen } from '../engine/screens.ts';

export interface ShippedRole {
  readonly name: string;
  readonly description: string;
  readonly deskAccess?: boolean;
  readonly screens?: readonly Screen[];
  readonly customPermissions?: readonly string[];
}

/** The gates on moving data in and out. Each doctype's own right is needed besides. */
export const SHIPPED_PERMISSIONS = [
  { name: 'ACTION_TABLE_ImportData', description: 'Import files.' },
  { name: 'ACTION_TABLE_ExportData', description: 'Export lists.' },
  { name: 'ACTION_TABLE_ImportTemplate', description: 'Download an import template.' },
] as const;

/** Their rows come from each doctype's `permissions`. */
export const SHIPPED_ROLES: readonly ShippedRole[] = [
  { name: ADMINISTRATOR, description: 'Everything, whatever the rules say.' },
  {
    name: SYSTEM_MANAGER,
    description: 'Users, roles and settings, but no business data.',
    screens: SCREENS,
  },
  {
    name: ALL,
    description: 'Held by everyone who is signed in.',
    deskAccess: false,
    customPermissions: SHIPPED_PERMISSIONS.map((permission) => permission.name),
  },
  { name: GUEST, description: 'Held by everyone, signed in or not.', deskAccess: false },
  { name: DESK_USER, description: 'Held with any role that has desk access.' },
  { name: 'Accounts Manager', description: 'Invoices, payments and journals, with costs.' },
  { name: 'Sales User', description: 'Customers, quotations, orders and invoices.' },
  { name: 'Purchase User', description: 'Suppliers, purchase orders and their invoices.' },
  { name: 'Inventory User', description: 'Items and stock entries.' },
];

export function canBeAssigned(role: Document): boolean {
  return !AUTOMATIC_ROLES.includes(role.name) && !role.disabled;
}
