import type { Doctype } from '../../engine/doctype.ts';
import { ALL, SYSTEM_MANAGER } from '../../engine/role-names.ts';
import { MANAGE, allow } from '../rows.ts';
import { section } from '../section.ts';

export const DocShare: Doctype = {
  name: 'DocShare',
  label: 'Document Share',
  pluralLabel: 'Document Shares',
  module: 'Setup',
  series: 'SHARE',
  titleField: 'shareName',
  listFields: ['shareName', 'shareDocType', 'user', 'writeAccess', 'expiresAt', 'sharedBy'],
  searchFields: ['shareName', 'user', 'team'],
  permissions: [allow(SYSTEM_MANAGER, MANAGE), allow(ALL, ['read'], { ifOwner: true })],
  fields: [
    ...section('Document', [
      { fieldname: 'shareDocType', fieldtype: 'Doctype', label: 'Document Type', required: true },
      {
        fieldname: 'shareName',
        fieldtype: 'DynamicLink',
        target: 'shareDocType',
        label: 'Document',
        required: true,
      },
    ]),
    ...section('Shared With', [
      {
        fieldname: 'user',
        fieldtype: 'Link',
        target: 'User',
        label: 'User',
        ignoreUserPermissions: true,
      },
      {
        fieldname: 'team',
        fieldtype: 'Link',
        target: 'Team',
        label: 'Team',
        ignoreUserPermissions: true,
      },
      { fieldname: 'everyone', fieldtype: 'Check', label: 'Everyone' },
    ]),
    ...section('Access', [
      { fieldname: 'readAccess', fieldtype: 'Check', label: 'Read', default: true },
      { fieldname: 'writeAccess', fieldtype: 'Check', label: 'Write' },
      { fieldname: 'shareAccess', fieldtype: 'Check', label: 'Share' },
      { fieldname: 'submitAccess', fieldtype: 'Check', label: 'Submit' },
      { fieldname: 'expiresAt', fieldtype: 'Datetime', label: 'Expires' },
    ]),
    ...section('Notice', [
      { fieldname: 'notifyByEmail', fieldtype: 'Check', label: 'Notify by Email', default: true },
      { fieldname: 'notifyByEmailSent', fieldtype: 'Check', label: 'Notice Sent', readOnly: true },
      {
        fieldname: 'sharedBy',
        fieldtype: 'Link',
        target: 'User',
        label: 'Shared By',
        readOnly: true,
        ignoreUserPermissions: true,
      },
    ]),
  ],
};
