#!/usr/bin/env node
import { Command } from 'commander';
import { KeywardError } from '../errors/failure.ts';
import { APP_VERSION } from '../protocol/app-version.ts';

const COMMANDS = new Map<string | undefined, () => Promise<Command>>([
  ['serve', async () => (await import('./serve-command.ts')).serveCommand()],
  ['backup', async () => (await import('./backup-commands.ts')).backupCommand()],
  ['restore', async () => (await import('./backup-commands.ts')).restoreCommand()],
  ['audit', async () => (await import('./audit-command.ts')).auditCommand()],
  ['admin', async () => (await import('./admin-command.ts')).adminCommand()],
  ['import', async () => (await import('./import-command.ts')).importCommand()],
  ['test', async () => (await import('./test-command.ts')).testCommand()],
]);

const program = new Command('keyward')
  .description('Offline-first access control for shared tablets.')
  .version(APP_VERSION);
// Loading them all takes over a second, so that is left to the help and to a misspelt name.
const named = COMMANDS.get(process.argv[2]);
for (const load of named ? [named] : COMMANDS.values()) program.addCommand(await load());

hidePasswords(program);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof KeywardError)) throw error;
  console.error(`keyward: ${error.message} [${error.code}]`);
  process.exitCode = 1;
}

/** Commander repeats an option that it does not know, as in `--databse=postgres://me:secret@db`. */
function hidePasswords(command: Command): void {
  command.configureOutput({
    outputError: (text, write) => write(text.replace(/postgres(ql)?:\/\/.*/g, "postgres://…'")),
  });
  command.commands.forEach(hidePasswords);
}
