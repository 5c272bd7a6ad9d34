import type { Doctype, Field } from '../../engine/doctype.ts';
import type { Values } from '../../engine/document.ts';
import { SYSTEM_MANAGER } from '../../engine/role-names.ts';
import { allow } from '../rows.ts';
import { section } from '../section.ts';

export const OVERSIGHT = { doctype: 'OversightSettings', name: 'OversightSettings' } as const;

const REVIEW_AFTER = 90;

/** How many days make an account, a key or a share worth a look. */
export function reviewDaysOf(settings: Values | undefined): number {
  return Number(settings?.reviewAfter ?? REVIEW_AFTER);
}

/** Every device needs to know what takes a second person. Only managers need the rest. */
export const OversightSettings: Doctype = {
  name: OVERSIGHT.doctype,
  label: 'Oversight',
  module: 'Setup',
  isSingle: true,
  openToRead: true,
  permissions: [
    allow(SYSTEM_MANAGER, ['read', 'write']),
    allow(SYSTEM_MANAGER, ['read', 'write'], { permLevel: 1 }),
  ],
  fields: [
    ...section('Separation of Duties', [
      {
        fieldname: 'rolePairs',
        fieldtype: 'Table',
        target: 'RolePair',
        label: 'Roles Kept Apart',
        description:
          'Nobody can be given both roles of a pair. Whoever holds both already keeps them, and is listed in the security review.',
        permLevel: 1,
      },
      {
        fieldname: 'secondPerson',
        fieldtype: 'Table',
        target: 'SecondPersonRule',
        label: 'Not Submitted by Their Creator',
        description: 'Someone else must submit these. This binds Administrators too.',
      },
    ]),
    ...section('Security Review', [
      {
        fieldname: 'reviewAfter',
        fieldtype: 'Int',
        label: 'Review After (days)',
        description: 'Lists accounts and keys unused for this long, and shares as old as this.',
        default: REVIEW_AFTER,
        required: true,
        min: 1,
        max: 3650,
      },
    ]),
  ],
};

function role(fieldname: string, label: string): Field {
  return {
    fieldname,
    fieldtype: 'Link',
    target: 'Role',
    label,
    required: true,
    ignoreUserPermissions: true,
  };
}

export const RolePair: Doctype = {
  name: 'RolePair',
  label: 'Pair',
  isChild: true,
  rowKey: ['first', 'second'],
  fields: [
    role('first', 'Role'),
    role('second', 'Never With'),
    { fieldname: 'reason', fieldtype: 'Data', label: 'Reason' },
  ],
};

export const SecondPersonRule: Doctype = {
  name: 'SecondPersonRule',
  label: 'Document Type',
  isChild: true,
  rowKey: ['docType'],
  fields: [{ fieldname: 'docType', fieldtype: 'Doctype', label: 'Document Type', required: true }],
};
