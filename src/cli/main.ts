#!/usr/bin/env node
import { Command } from 'commander';
import { KeywardError } from '../errors/failure.ts';
import { adminCommand } from './admin-command.ts';
import { auditCommand } from './audit-command.ts';
import { backupCommand, restoreCommand } from './backup-commands.ts';
import { importCommand } from './import-command.ts';
import { serveCommand } from './serve-command.ts';
import { testCommand } from './test-command.ts';

const program = new Command('keyward')
  .description('Offline-first access control for shared tablets.')
  .addCommand(serveCommand())
  .addCommand(backupCommand())
  .addCommand(restoreCommand())
  .addCommand(auditCommand())
  .addCommand(adminCommand())
  .addCommand(importCommand())
  .addCommand(testCommand());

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
