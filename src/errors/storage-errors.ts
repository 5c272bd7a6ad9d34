/** Why the database, a backup or the audit trail cannot be used. */
export const STORAGE_ERRORS = {
  'database-outage': () => 'The database is not answering. Try again.',
  'company-replaced': () =>
    "Another company's backup was restored into this server's database. Restart the server.",
  'refused-before-restore': () =>
    'The server was restored from a backup, and had not applied this command before that.',
  'awaits-lost-work': () =>
    'It builds on a change that a restore undid, and that no device has sent again yet.',
  'system-managers-only': () => 'Only a System Manager confirms a restore.',
  'no-company': (d: { place: string }) =>
    `There is no company in ${d.place}. Give the same --data or --database as the server has.`,
  'company-exists': () =>
    'This database holds a company already. Back it up, then add --force to replace it.',
  'cannot-write-file': (d: { file: string; cause: string }) => `Cannot write ${d.file}: ${d.cause}`,
  'audit-broken': (d: { seq: number; problem: string }) => `Audit entry ${d.seq} ${d.problem}.`,
};
