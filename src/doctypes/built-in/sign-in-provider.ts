import type { Doctype, Field } from '../../engine/doctype.ts';
import { SYSTEM_MANAGER } from '../../engine/role-names.ts';
import { allow } from '../rows.ts';
import { section } from '../section.ts';

function line(fieldname: string, label: string, description?: string): Field {
  return { fieldname, fieldtype: 'Data', label, ...(description && { description }) };
}

/** The fields that each kind of provider needs, besides its client's id and secret. */
export const PROVIDER_KINDS = {
  Google: [],
  Microsoft: ['tenant'],
  'OpenID Connect': ['issuer'],
  'OAuth 2': ['authorizationEndpoint', 'tokenEndpoint', 'userEndpoint'],
} as const;

export const SignInProvider: Doctype = {
  name: 'SignInProvider',
  label: 'Sign-in Provider',
  pluralLabel: 'Providers',
  module: 'Setup',
  nameLabel: 'Name on the Button',
  listFields: ['name', 'kind', 'enabled'],
  permissions: [allow(SYSTEM_MANAGER, ['read'])],
  fields: [
    ...section('Provider', [
      {
        fieldname: 'kind',
        fieldtype: 'Select',
        label: 'Kind',
        options: Object.keys(PROVIDER_KINDS),
        default: 'Google',
        required: true,
      },
      { ...line('clientId', 'Client ID'), required: true },
      { fieldname: 'clientSecret', fieldtype: 'Password', label: 'Client Secret' },
      { fieldname: 'enabled', fieldtype: 'Check', label: 'Enabled', default: true },
    ]),
    ...section('Microsoft', [line('tenant', 'Tenant ID', 'Your directory’s ID in Entra.')]),
    ...section('OpenID Connect', [
      line('issuer', 'Issuer', 'Such as https://id.example.com/realms/staff.'),
    ]),
    ...section('OAuth 2', [
      line('authorizationEndpoint', 'Authorization Endpoint'),
      line('tokenEndpoint', 'Token Endpoint'),
      line('userEndpoint', 'User Endpoint', 'Answers with the user’s id and email.'),
      line('emailsEndpoint', 'Emails Endpoint', 'Lists verified addresses, as GitHub’s does.'),
      line('scope', 'Scope'),
      {
        fieldname: 'trustEmails',
        fieldtype: 'Check',
        label: 'Gives Only Verified Emails',
        description: 'Whoever this provider gives an address to can sign in as its user.',
      },
    ]),
  ],
};
