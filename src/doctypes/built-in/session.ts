import type { Doctype } from '../../engine/doctype.ts';
import { SYSTEM_MANAGER } from '../../engine/role-names.ts';
import { allow } from '../rows.ts';

export const Session: Doctype = {
  name: 'Session',
  label: 'Session',
  pluralLabel: 'Sessions',
  module: 'Setup',
  titleField: 'device',
  listFields: ['user', 'device', 'ipAddress', 'lastActive', 'isValid'],
  searchFields: ['user'],
  subject: { field: 'user', rights: ['read'] },
  permissions: [allow(SYSTEM_MANAGER, ['read', 'write', 'delete', 'report', 'export'])],
  fields: [
    {
      fieldname: 'user',
      fieldtype: 'Link',
      target: 'User',
      label: 'User',
      required: true,
      readOnly: true,
      ignoreUserPermissions: true,
    },
    {
      fieldname: 'sessionId',
      fieldtype: 'Data',
      label: 'Session ID',
      hidden: true,
      formula: { join: ['name'] },
    },
    { fieldname: 'device', fieldtype: 'Data', label: 'Device' },
    { fieldname: 'ipAddress', fieldtype: 'Data', label: 'Address', readOnly: true },
    { fieldname: 'userAgent', fieldtype: 'Data', label: 'Browser', readOnly: true },
    { fieldname: 'lastActive', fieldtype: 'Datetime', label: 'Last Active', readOnly: true },
    { fieldname: 'expiresAt', fieldtype: 'Datetime', label: 'Expires', readOnly: true },
    {
      fieldname: 'isValid',
      fieldtype: 'Check',
      label: 'Valid',
      description: 'Clear this to revoke the session: its device must sign in again.',
      default: true,
    },
    { fieldname: 'isLocked', fieldtype: 'Check', label: 'Locked' },
    { fieldname: 'lockedAt', fieldtype: 'Datetime', label: 'Locked At', readOnly: true },
  ],
};
