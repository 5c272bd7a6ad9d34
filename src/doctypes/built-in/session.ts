import type { Doctype } from '../../engine/doctype.ts';
import { SYSTEM_MANAGER } from '../../engine/role-names.ts';
import { allow } from '../rows.ts';

export const Session: Doctype = {
  name: 'Session',
  label: 'Session',
  pluralLabel: 'Sessions',
  module: 'Setup',
  titleField: 'device',
  listFields: ['user', 'device', 'ipAddress', 'lastActive', 'isLocked', 'isValid'],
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
    { fieldname: 'enrolment', fieldtype: 'Data', label: 'Enrolment', readOnly: true, hidden: true },
    { fieldname: 'ipAddress', fieldtype: 'Data', label: 'Address', readOnly: true },
    { fieldname: 'userAgent', fieldtype: 'Data', label: 'Browser', readOnly: true },
    { fieldname: 'startedAt', fieldtype: 'Datetime', label: 'Started', readOnly: true },
    { fieldname: 'lastActive', fieldtype: 'Datetime', label: 'Last Active', readOnly: true },
    { fieldname: 'expiresAt', fieldtype: 'Datetime', label: 'Expires', readOnly: true },
    {
      fieldname: 'isValid',
      fieldtype: 'Check',
      label: 'Valid',
      description: 'Clear this to revoke the session: its device must sign in again.',
      default: true,
    },
    {
      fieldname: 'isLocked',
      fieldtype: 'Check',
      label: 'Locked',
      description: 'Tick this to lock the device until its user unlocks it.',
    },
    { fieldname: 'lockedAt', fieldtype: 'Datetime', label: 'Locked At', readOnly: true },
    {
      fieldname: 'isDeviceRevoked',
      fieldtype: 'Check',
      label: 'Device Revoked',
      description:
        'Tick this if the device is lost: at its next contact it erases this user’s data.',
    },
  ],
};
