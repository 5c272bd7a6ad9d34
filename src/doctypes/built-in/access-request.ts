import type { Doctype, Field } from '../../engine/doctype.ts';
import { section } from '../section.ts';

export const REQUEST = 'AccessRequest';

const data = (fieldname: string, label: string): Field => ({ fieldname, fieldtype: 'Data', label });
const person = (fieldname: string, label: string): Field => ({
  fieldname,
  fieldtype: 'Link',
  target: 'User',
  label,
  ignoreUserPermissions: true,
});
const byKeyward = (field: Field): Field => ({ ...field, readOnly: true });

/**
 * No role has a row here. Its author reads it as its subject, and those who could grant it are sent
 * it beside their documents, for as long as it is open.
 */
export const AccessRequest: Doctype = {
  name: REQUEST,
  label: 'Access Request',
  pluralLabel: 'Access Requests',
  module: 'Setup',
  series: 'REQ',
  listFields: ['user', 'docType', 'docName', 'status'],
  subject: { field: 'user', rights: ['read'] },
  fields: [
    ...section('Request', [
      byKeyward({ ...person('user', 'User'), required: true }),
      data('right', 'Right'),
      { fieldname: 'docType', fieldtype: 'Doctype', label: 'Document Type' },
      // Text, not a link: a link is checked and follows renames, and both would tell that it exists.
      data('docName', 'Document'),
      data('field', 'Field'),
      { fieldname: 'restrictedBy', fieldtype: 'Doctype', label: 'Restricted By' },
      data('screen', 'Screen'),
      data('permission', 'Custom Permission'),
      data('reason', 'Reason'),
    ]),
    ...section(
      'Answer',
      (
        [
          {
            fieldname: 'status',
            fieldtype: 'Select',
            label: 'Status',
            options: ['Open', 'Approved', 'Declined'],
            default: 'Open',
          },
          person('answeredBy', 'Answered By'),
          data('note', 'Note'),
          data('grantedRole', 'Role'),
          { fieldname: 'grantedUntil', fieldtype: 'Datetime', label: 'Until' },
        ] satisfies Field[]
      ).map(byKeyward),
    ),
  ],
};
