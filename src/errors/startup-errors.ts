/** Why a `keyward` command cannot start. */
export const STARTUP_ERRORS = {
  'bad-option': (d: { option: string; problem: string }) => `${d.option} ${d.problem}.`,
  'port-in-use': (d: { host: string; port: number }) =>
    `Port ${d.port} on ${d.host} is in use. Stop what uses it, or choose another with --port.`,
  'cannot-listen': (d: { host: string; port: number; cause: string }) =>
    `Cannot listen on ${d.host}, port ${d.port}: ${d.cause}`,
  'data-folder-unwritable': (d: { folder: string; cause: string }) =>
    `Cannot write to the data folder ${d.folder} (${d.cause}). Choose another with --data.`,
  'database-unavailable': (d: { cause: string }) => `Cannot open the database: ${d.cause}`,
  'database-too-new': () => 'A newer Keyward wrote this database. Upgrade Keyward to open it.',
  'removed-field-exposed': (d: { doctype: string; field: string; levels: readonly number[] }) =>
    `The field ${d.field} of ${d.doctype} needed level ${d.levels.join(' and ')} when it was removed, and its values are still stored. Use another fieldname; or start once with that level, and then change it.`,
  'demo-mismatch': (d: { isDemo: boolean }) =>
    d.isDemo
      ? 'This database holds the sample company, whose passwords are public. It opens only with --demo.'
      : 'This database holds a real company. Give --demo a data folder or database of its own.',
};
