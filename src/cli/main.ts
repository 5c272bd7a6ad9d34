#!/usr/bin/env node
import { Command } from 'commander';
import { KeywardError } from '../errors/failure.ts';
import { serveCommand } from './serve-command.ts';
import { testCommand } from './test-command.ts';

const program = new Command('keyward')
  .description('Offline-first access control for shared tablets.')
  .addCommand(serveCommand())
  .addCommand(testCommand());

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof KeywardError)) throw error;
  console.error(`keyward: ${error.message} [${error.code}]`);
  process.exitCode = 1;
}
