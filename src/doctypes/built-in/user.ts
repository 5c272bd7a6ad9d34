import type { Doctype, Field } from '../../engine/doctype.ts';
import { DESK_USER, SYSTEM_MANAGER } from '../../engine/role-names.ts';
import { MANAGE, allow } from '../rows.ts';
import { section } from '../section.ts';

/** What a user reads on their own account but never edits: it decides what they may do. */
const SECURITY = { permLevel: 1 } as const satisfies Partial<Field>;
const ACTIVITY = { ...SECURITY, readOnly: true, hidden: true } as const satisfies Partial<Field>;

export const User: Doctype = {
  name: 'User',
  label: 'User',
  pluralLabel: 'Users',
  module: 'Setup',
  nameLabel: 'Email',
  titleField: 'fullName',
  listFields: ['name', 'fullName', 'enabled'],
  searchFields: ['email', 'username'],
  subject: { field: 'name', rights: ['read', 'write'], readLevels: [1] },
  permissions: [
    allow(SYSTEM_MANAGER, MANAGE),
    allow(SYSTEM_MANAGER, ['read', 'write'], { permLevel: 1 }),
    allow(DESK_USER, ['select']),
  ],
  fields: [
    ...section('Account', [
      { fieldname: 'firstName', fieldtype: 'Data', label: 'First Name' },
      { fieldname: 'lastName', fieldtype: 'Data', label: 'Last Name' },
      {
        fieldname: 'password',
        fieldtype: 'Password',
        label: 'Password',
        description: 'Leave it empty to invite them instead, if Settings has a mail server.',
        ...SECURITY,
      },
      {
        fieldname: 'mustChangePassword',
        fieldtype: 'Check',
        label: 'Change at First Use',
        description: 'They choose a password of their own at their next sign-in.',
        ...SECURITY,
      },
      { fieldname: 'username', fieldtype: 'Data', label: 'Username' },
      { fieldname: 'enabled', fieldtype: 'Check', label: 'Enabled', default: true, ...SECURITY },
      {
        fieldname: 'fullName',
        fieldtype: 'Data',
        label: 'Full Name',
        hidden: true,
        formula: { join: ['firstName', 'lastName'] },
      },
      {
        fieldname: 'email',
        fieldtype: 'Data',
        label: 'Email',
        hidden: true,
        formula: { join: ['name'] },
      },
    ]),
    ...section('Roles', [
      { fieldname: 'roles', fieldtype: 'Table', target: 'UserRole', label: 'Roles', ...SECURITY },
      {
        fieldname: 'hiddenModules',
        fieldtype: 'Table',
        target: 'HiddenModule',
        label: 'Hidden Modules',
        description: 'Left out of the menu. This takes no right away.',
        ...SECURITY,
      },
    ]),
    ...section('Profile', [
      { fieldname: 'image', fieldtype: 'AttachImage', label: 'Picture' },
      {
        fieldname: 'gender',
        fieldtype: 'Select',
        label: 'Gender',
        options: ['Male', 'Female', 'Other', 'Prefer not to say'],
      },
      { fieldname: 'birthDate', fieldtype: 'Date', label: 'Birth Date' },
      { fieldname: 'location', fieldtype: 'Data', label: 'Location' },
      { fieldname: 'bio', fieldtype: 'Text', label: 'Bio' },
    ]),
    ...section('Contact', [
      { fieldname: 'phone', fieldtype: 'Data', label: 'Phone' },
      { fieldname: 'mobileNo', fieldtype: 'Data', label: 'Mobile' },
    ]),
    ...section('Security', [
      {
        fieldname: 'simultaneousSessions',
        fieldtype: 'Int',
        label: 'Simultaneous Sessions',
        default: 3,
        min: 1,
        max: 100,
        ...SECURITY,
      },
      {
        fieldname: 'restrictIp',
        fieldtype: 'Data',
        label: 'Allowed Addresses',
        description: 'IP addresses or ranges, with commas between them.',
        ...SECURITY,
      },
      {
        fieldname: 'loginAfter',
        fieldtype: 'Time',
        label: 'Sign In After',
        description: 'In their time zone, or in UTC if they have none.',
        ...SECURITY,
      },
      { fieldname: 'loginBefore', fieldtype: 'Time', label: 'Sign In Before', ...SECURITY },
      {
        fieldname: 'twoFactorEnabled',
        fieldtype: 'Check',
        label: 'Require a Second Factor',
        ...SECURITY,
      },
      {
        fieldname: 'hasSecondFactor',
        fieldtype: 'Check',
        label: 'Second Factor Set Up',
        description: 'Clear this if they have lost their phone and their recovery codes.',
        ...SECURITY,
      },
      { fieldname: 'lastLogin', fieldtype: 'Datetime', label: 'Last Sign-in', ...ACTIVITY },
      { fieldname: 'lastIp', fieldtype: 'Data', label: 'Last Address', ...ACTIVITY },
      { fieldname: 'lastActive', fieldtype: 'Datetime', label: 'Last Active', ...ACTIVITY },
    ]),
    ...section('Preferences', [
      {
        fieldname: 'language',
        fieldtype: 'Select',
        label: 'Language',
        options: ['English', 'French'],
        description:
          'Leave it empty to follow the browser. Mail is then in the company’s language.',
      },
      { fieldname: 'timeZone', fieldtype: 'Data', label: 'Time Zone' },
      { fieldname: 'muteSounds', fieldtype: 'Check', label: 'Mute Sounds' },
      {
        fieldname: 'allowedInMentions',
        fieldtype: 'Check',
        label: 'Allowed in Mentions',
        default: true,
      },
    ]),
    ...section('Mail', [
      { fieldname: 'emailSignature', fieldtype: 'Text', label: 'Signature' },
      {
        fieldname: 'sendWelcomeEmail',
        fieldtype: 'Check',
        label: 'Send Welcome Message',
        default: true,
      },
      { fieldname: 'threadNotify', fieldtype: 'Check', label: 'Thread Notices', default: true },
      { fieldname: 'sendMeCopy', fieldtype: 'Check', label: 'Send Me a Copy' },
    ]),
  ],
};

export const UserRole: Doctype = {
  name: 'UserRole',
  label: 'Role',
  isChild: true,
  rowKey: ['role'],
  fields: [
    {
      fieldname: 'role',
      fieldtype: 'Link',
      target: 'Role',
      label: 'Role',
      required: true,
      ignoreUserPermissions: true,
    },
    { fieldname: 'validFrom', fieldtype: 'Datetime', label: 'From' },
    { fieldname: 'validUntil', fieldtype: 'Datetime', label: 'Until' },
  ],
};

export const HiddenModule: Doctype = {
  name: 'HiddenModule',
  label: 'Module',
  isChild: true,
  rowKey: ['module'],
  fields: [{ fieldname: 'module', fieldtype: 'Data', label: 'Module', required: true }],
};
