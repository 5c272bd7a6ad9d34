import type { Doctype, Field } from '../../engine/doctype.ts';
import { SYSTEM_MANAGER } from '../../engine/role-names.ts';
import { allow } from '../rows.ts';
import { section } from '../section.ts';

function check(fieldname: string, label: string, initial: boolean): Field {
  return { fieldname, fieldtype: 'Check', label, default: initial };
}

function count(fieldname: string, label: string, initial: number, more?: Partial<Field>): Field {
  return { fieldname, fieldtype: 'Int', label, default: initial, required: true, min: 0, ...more };
}

const SETTINGS = {
  module: 'Setup',
  isSingle: true,
  openToRead: true,
  permissions: [allow(SYSTEM_MANAGER, ['read', 'write'])],
} as const satisfies Partial<Doctype>;

const A_YEAR_IN_MINUTES = 525_600;
const minutes = (description: string) => ({ description, max: A_YEAR_IN_MINUTES });

export const AuthSettings: Doctype = {
  ...SETTINGS,
  name: 'AuthSettings',
  label: 'Authentication',
  fields: [
    ...section('Sessions', [
      count('sessionIdleTimeout', 'Lock When Idle (minutes)', 30, minutes('0 never locks.')),
      count('sessionTimeout', 'End When Idle (minutes)', 60, minutes('0 never ends a session.')),
      count('offlineAllowance', 'Offline Allowance (days)', 7, {
        description: 'How long a device works without hearing from the server.',
        min: 1,
        max: 365,
      }),
      count('maxSessionsPerUser', 'Sessions per User', 3, {
        description: 'One more signs out the one used longest ago.',
        min: 1,
        max: 100,
      }),
      {
        ...check(
          'allowPlatformPasskeysOnSharedDevices',
          'Built-in Passkeys on Shared Devices',
          false,
        ),
        description: 'A tablet’s own passkey admits whoever can unlock the tablet.',
      },
    ]),
    ...section('Passwords', [
      count('passwordMinLength', 'Minimum Length', 8, { min: 1, max: 128 }),
      count('passwordMinScore', 'Minimum Strength', 2, {
        description: 'From 0, which takes any password, to 4, very hard to guess.',
        max: 4,
      }),
      check('passwordRequireUppercase', 'Require a Capital Letter', true),
      check('passwordRequireNumber', 'Require a Digit', true),
      check('passwordRequireSpecial', 'Require a Special Character', false),
      check('allowPasswordReset', 'Allow Password Reset', true),
    ]),
    ...section('Lockout', [
      count('maxLoginAttempts', 'Wrong Passwords Allowed', 5, { description: '0 sets no limit.' }),
      count('maxAttemptsPerAddress', 'Wrong Passwords per Address', 100, {
        description: 'For all accounts together, within one lockout period. 0 sets no limit.',
      }),
      count('lockoutDuration', 'Lockout (minutes)', 15, { min: 1, max: A_YEAR_IN_MINUTES }),
    ]),
    ...section('Second Factor', [
      check('enableTwoFactor', 'Allow a Second Factor', false),
      check('requireTwoFactor', 'Require It of Everyone', false),
      {
        fieldname: 'twoFactorMethod',
        fieldtype: 'Select',
        label: 'Method',
        options: ['TOTP', 'Email'],
        default: 'TOTP',
        required: true,
      },
    ]),
    ...section('Visitors and Programs', [
      check('requireAuth', 'Require Sign-in', true),
      check('allowSkipAuth', 'Offer to Continue as Guest', false),
      check('allowApiKeys', 'Allow API Keys', true),
    ]),
    ...section('Registration', [
      check('allowPublicRegistration', 'Allow Public Registration', false),
      {
        fieldname: 'defaultRole',
        fieldtype: 'Link',
        target: 'Role',
        label: 'Default Role',
        ignoreUserPermissions: true,
      },
      check('requireEmailVerification', 'Require Email Verification', true),
    ]),
  ],
};

export const DOCUMENTS_PER_DEVICE = 100_000;

export const SystemSettings: Doctype = {
  ...SETTINGS,
  name: 'SystemSettings',
  label: 'General',
  fields: [
    { fieldname: 'companyName', fieldtype: 'Data', label: 'Company Name' },
    {
      fieldname: 'language',
      fieldtype: 'Select',
      label: 'Language',
      options: ['English', 'French'],
      description: 'For mail to users who have chosen none. English if it is empty.',
    },
    {
      fieldname: 'activeDomains',
      fieldtype: 'Data',
      label: 'Active Domains',
      description:
        'With commas between them. A role tied to a domain counts only while it is here.',
    },
    {
      ...check('strictUserPermissions', 'Strict Restrictions', false),
      description: 'Every restriction also hides documents where its link is empty.',
    },
    count('documentsPerDevice', 'Documents on a Device', DOCUMENTS_PER_DEVICE, {
      required: false,
      min: 100,
      max: DOCUMENTS_PER_DEVICE,
      description: 'Past this, older transactions stay on the server and need the network.',
    }),
  ],
};
