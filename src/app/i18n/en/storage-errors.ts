const COMMAND_FAILED =
  'A command on the server failed. Whoever ran it will find why in its output.';

export const storageErrors = {
  'database-outage':
    'The server cannot reach its database. Your work is safe on this device, and will be sent later.',
  'company-replaced': 'The server must be restarted after a restore. Tell whoever runs it.',
  'refused-before-restore':
    'The server was restored from a backup. This change had not been applied before that, so check whether you still need it.',
  'awaits-lost-work':
    'This builds on a change that was undone when the server was restored. It goes through by itself once the device that made that change reconnects. To go on without it, check the document and try again.',
  'system-managers-only': 'Only a System Manager can confirm this. Ask one to look it over.',
  'no-company': COMMAND_FAILED,
  'company-exists': COMMAND_FAILED,
  'cannot-write-file': COMMAND_FAILED,
  'audit-broken':
    'Entry {{seq}} of the audit trail was changed or removed. Tell your administrator.',
};
