import type { Doctype, Field } from '../../engine/doctype.ts';
import { SYSTEM_MANAGER } from '../../engine/role-names.ts';
import { allow } from '../rows.ts';
import { section } from '../section.ts';

/** How many recipients documents may be emailed to in 24 hours, until an Administrator says. */
export const ALLOWANCES = { recipientsPerUser: 200, recipientsPerCompany: 2_000 };

function allowance(fieldname: keyof typeof ALLOWANCES, label: string): Field {
  const description = 'In any 24 hours. 0 lets nobody email a document.';
  return {
    fieldname,
    fieldtype: 'Int',
    label,
    description,
    default: ALLOWANCES[fieldname],
    min: 0,
  };
}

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
    ...section('Emailed Documents', [
      allowance('recipientsPerUser', 'Recipients per User'),
      allowance('recipientsPerCompany', 'Recipients in All'),
    ]),
  ],
};
