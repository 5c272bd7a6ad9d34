/** Why a link, a registration, an API key, a provider or a visitor is turned away. */
export const WAY_IN_ERRORS = {
  'reset-not-allowed': () => 'Passwords are not reset by mail here. Ask an administrator.',
  'link-invalid': () => 'This link is wrong, has been used, or has run out.',
  'user-disabled': (d: { user: string }) => `${d.user} is disabled.`,
  'registration-closed': () => 'This company takes no registrations.',
  'registration-password': () => 'This is not the password that you registered with.',
  'guests-not-allowed': () => 'This company lets nobody in without signing in.',
  'not-for-guests': () => 'A guest cannot do this. Sign in first.',

  'api-keys-not-allowed': () => 'API keys are turned off in Settings.',
  'too-many-api-keys': (d: { limit: number }) => `A user may have ${d.limit} API keys at most.`,
  'api-key-required': () => 'Send an API key, as "Authorization: token KEY:SECRET".',
  'api-key-invalid': () => 'This API key is wrong or has been revoked.',

  'provider-failed': (d: { provider: string }) =>
    `Signing in through ${d.provider} failed. The server's log has the cause.`,
  'provider-declined': (d: { provider: string }) => `${d.provider} did not sign you in.`,
  'provider-flow-lapsed': () => 'This sign-in has run out, or began elsewhere. Start again.',
  'provider-email-unverified': (d: { provider: string }) =>
    `${d.provider} did not vouch for your email address.`,
  'provider-no-account': (d: { email: string }) =>
    `${d.email} has no account here that signs in this way.`,
};
