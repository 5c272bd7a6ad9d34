import type { Doctype } from '../../engine/doctype.ts';
import { SYSTEM_MANAGER } from '../../engine/role-names.ts';
import { allow } from '../rows.ts';
import { section } from '../section.ts';

export const MailSettings: Doctype = {
  name: 'MailSettings',
  label: 'Mail',
  module: 'Setup',
  isSingle: true,
  permissions: [allow(SYSTEM_MANAGER, ['read'])],
  fields: [
    ...section('Mail Server', [
      { fieldname: 'host', fieldtype: 'Data', label: 'SMTP Server' },
      {
        fieldname: 'port',
        fieldtype: 'Int',
        label: 'Port',
        default: 587,
        required: true,
        min: 1,
        max: 65_535,
      },
      {
        fieldname: 'security',
        fieldtype: 'Select',
        label: 'Encryption',
        description: 'Usually STARTTLS on port 587, or TLS on port 465.',
        options: ['STARTTLS', 'TLS', 'None'],
        default: 'STARTTLS',
        required: true,
      },
      { fieldname: 'username', fieldtype: 'Data', label: 'Username' },
      { fieldname: 'password', fieldtype: 'Password', label: 'Password' },
    ]),
    ...section('Sender', [
      { fieldname: 'senderAddress', fieldtype: 'Data', label: 'Sender Address' },
      {
        fieldname: 'senderName',
        fieldtype: 'Data',
        label: 'Sender Name',
        description: 'The company’s name, if left empty.',
      },
    ]),
  ],
};
