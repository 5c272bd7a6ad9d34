export const credentials = {
  invitation: 'Invitation',
  noPassword: 'This user has no password yet. An invitation lets them choose one.',
  invite: 'Send invitation',
  invited: 'Invitation sent',
  noMailServer:
    'No mail server is set, so an invitation reaches nobody. Type a password above, or add a mail server in Settings.',
  written: 'Invitation written to the server’s mail folder',

  apiKeys: 'API keys',
  apiKeysText: 'A program with a key can do all that this user can, with no second factor.',
  needsNetwork: 'These are kept on the server. Reconnect to see them.',
  turnedOff: 'API keys are turned off in Settings, so none of them works.',
  newKey: 'New API key',
  label: 'What it is for',
  generate: 'Generate',
  shownOnce: 'Copy it now: it is never shown again.',
  header: 'Authorization header',
  copy: 'Copy',
  copied: 'Copied',
  done: 'Done',
  made: 'Made {{when}} by {{user}}',
  used: 'last used {{when}}',
  unused: 'never used',
  revoke: 'Revoke',
  revokeTitle: 'Revoke {{key}}?',
  revokeText: 'Programs that use it stop working at once.',
  revokeKey: 'Revoke key',
  revoked: 'Key revoked',
};

export const mail = {
  delivery: 'Delivery',
  noServer:
    'No mail server is set, so nobody receives anything. Messages are written as .eml files in this folder on the server:',
  idle: 'No message is waiting.',
  waiting_one: '{{count, number}} message is waiting.',
  waiting_other: '{{count, number}} messages are waiting.',
  test: 'Send test message',
  testSent: 'The mail server accepted a message to {{to}}.',
  testWritten: 'A message to {{to}} was written to the folder.',
  testFailed: 'The message was not sent: {{error}}',
  troubles: 'Not delivered',
  retryAt: 'Next try {{when}}',
  givenUp: 'Given up',
};

export const providers = {
  add: 'Add provider',
  edit: 'Edit',
  none: 'No providers yet',
  noneText:
    'Let people sign in with an account that they already have, such as Google or Microsoft.',
  text: 'Each can sign in any user whose email address it vouches for.',
  preset: 'Provider',
  redirect: 'Redirect address',
  redirectText: 'Register this with the provider.',
  keepSecret: 'Leave it empty to keep the one that is stored.',
  off: 'Off',
  remove: 'Remove',
  removed: 'Provider removed',
};
