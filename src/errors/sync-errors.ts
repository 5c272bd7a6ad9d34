/** Why queued work was not applied, when the command itself is not at fault, or a sync fell short. */
export const SYNC_ERRORS = {
  'dependency-gone': () => 'It builds on a command that was discarded, or never arrived.',
  'secret-not-kept': () => 'It had to wait, and a password is never kept for later.',
  'made-without-second-factor': () =>
    'It bears on signing in, and was made in a session that had not given its second factor.',
  'already-applied': () => 'The command that this one corrects was applied meanwhile.',
  'entry-damaged': () => 'Its envelope was damaged, so the server could not open it.',
  'problem-changed': () => 'This command has been changed or settled meanwhile.',
  'only-on-server': (d: { doctype: string; name: string }) =>
    `This device keeps only the newest of ${d.doctype}, and could not ask the server for ${d.name}.`,
  'app-outdated': () => 'The server no longer speaks this version of the protocol.',
};
