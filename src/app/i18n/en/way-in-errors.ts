/** Refusals of a link, a registration, an API key, a provider or a visitor. */
export const wayInErrors = {
  'reset-not-allowed':
    'Passwords are not reset by email here. Ask your administrator for a new one.',
  'link-invalid': 'This link has been used, has run out, or is incomplete. Ask for a new one.',
  'user-disabled': '{{user}} is disabled. Enable the account first.',
  'registration-closed': 'This company takes no registrations. Ask an administrator to invite you.',
  'registration-password':
    'This is not the password that you registered with. Try again, or register anew.',
  'guests-not-allowed': 'This company does not let guests in. Sign in instead.',
  'not-for-guests': 'A guest cannot do this. Sign in first.',

  'api-keys-not-allowed': 'API keys are turned off. A System Manager can allow them in Settings.',
  'too-many-api-keys': 'A user can have {{limit}} API keys at most. Revoke one first.',
  'api-key-required': 'This needs an API key. Make one in My settings.',
  'api-key-invalid': 'This API key is wrong or has been revoked. Make a new one.',

  'provider-failed':
    'Signing in through {{provider}} failed. Try again, or tell your administrator.',
  'provider-declined': '{{provider}} did not sign you in. Try again, or use your password.',
  'provider-flow-lapsed': 'This sign-in has run out, or began in another tab. Start again.',
  'provider-email-unverified':
    '{{provider}} did not confirm your email address. Verify it there, then try again.',
  'provider-no-account':
    '{{email}} has no account here that signs in this way. Ask your administrator.',
};
