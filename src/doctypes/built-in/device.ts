import type { Doctype, Field } from '../../engine/doctype.ts';
import { SYSTEM_MANAGER } from '../../engine/role-names.ts';
import { allow } from '../rows.ts';

/** The server keeps it, and the device's own screen shows it better than a form would. */
const kept = (field: Field): Field => ({ ...field, readOnly: true, hidden: true });
const link = (fieldname: string, target: string): Field =>
  kept({ fieldname, fieldtype: 'Link', target, label: target, ignoreUserPermissions: true });
const moment = (fieldname: string, label: string): Field =>
  kept({ fieldname, fieldtype: 'Datetime', label });

/** One browser that someone has signed in on. Its rows are typed in `device-record.ts`. */
export const Device: Doctype = {
  name: 'Device',
  label: 'Device',
  pluralLabel: 'Devices',
  module: 'Setup',
  titleField: 'label',
  listFields: ['label', 'userNames', 'lastContact', 'appVersion', 'isLost'],
  searchFields: ['userNames', 'appVersion'],
  permissions: [allow(SYSTEM_MANAGER, ['read', 'write', 'delete', 'report', 'export'])],
  fields: [
    {
      fieldname: 'label',
      fieldtype: 'Data',
      label: 'Device Name',
      description: 'What your staff call it, such as “Front till”.',
      required: true,
    },
    { fieldname: 'isLost', fieldtype: 'Check', label: 'Lost', hidden: true },
    moment('lostAt', 'Reported Lost'),
    moment('wipedAt', 'Wiped'),
    kept({ fieldname: 'browser', fieldtype: 'Data', label: 'Browser' }),
    kept({ fieldname: 'appVersion', fieldtype: 'Data', label: 'App Version' }),
    kept({ fieldname: 'isInContact', fieldtype: 'Check', label: 'In Contact' }),
    { ...moment('lastContact', 'Last Contact'), required: true },
    moment('allowanceEndsAt', 'Can Act Until'),
    kept({ fieldname: 'toReview', fieldtype: 'Int', label: 'Held for Review' }),
    kept({ fieldname: 'userNames', fieldtype: 'Text', label: 'Users' }),
    kept({ fieldname: 'users', fieldtype: 'Table', target: 'DeviceUser', label: 'Users' }),
    kept({
      fieldname: 'revocations',
      fieldtype: 'Table',
      target: 'DeviceRevocation',
      label: 'Revocations',
    }),
    kept({ fieldname: 'holdings', fieldtype: 'Table', target: 'DeviceHolding', label: 'Held' }),
  ],
};

export const DeviceUser: Doctype = {
  name: 'DeviceUser',
  label: 'User',
  isChild: true,
  fields: [
    link('user', 'User'),
    kept({ fieldname: 'standing', fieldtype: 'Data', label: 'Standing' }),
    kept({ fieldname: 'vault', fieldtype: 'Data', label: 'Vault' }),
    moment('confirmedAt', 'Last Confirmed'),
    moment('allowanceEndsAt', 'Can Act Until'),
  ],
};

export const DeviceRevocation: Doctype = {
  name: 'DeviceRevocation',
  label: 'Revocation',
  isChild: true,
  fields: [
    kept({ fieldname: 'enrolment', fieldtype: 'Data', label: 'Enrolment' }),
    link('user', 'User'),
    kept({ fieldname: 'cause', fieldtype: 'Data', label: 'Cause' }),
    link('role', 'Role'),
    link('team', 'Team'),
    moment('revokedAt', 'Revoked'),
    moment('arrivedAt', 'Arrived'),
  ],
};

export const DeviceHolding: Doctype = {
  name: 'DeviceHolding',
  label: 'Held',
  isChild: true,
  fields: [
    link('user', 'User'),
    kept({ fieldname: 'docType', fieldtype: 'Doctype', label: 'Document Type' }),
    // How many invoices there are is business data, which a System Manager has no right to.
    kept({ fieldname: 'count', fieldtype: 'Int', label: 'Documents', permLevel: 1 }),
  ],
};
