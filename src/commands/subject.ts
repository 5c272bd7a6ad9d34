import type { Ref } from '../engine/document.ts';
import type { Command } from './command.ts';

/** The document that a command brings into being, if it does. */
export function madeBy(command: Command): Ref | undefined {
  const { doctype } = command;
  if (command.type === 'create') return { doctype, name: command.name };
  return command.type === 'amend' ? { doctype, name: command.newName } : undefined;
}

/** The same command, making its document under another name. */
export function making(command: Command, name: string): Command {
  if (command.type === 'create') return { ...command, name };
  return command.type === 'amend' ? { ...command, newName: name } : command;
}
