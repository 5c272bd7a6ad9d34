import { type Result, attempt, fail } from '../errors/failure.ts';
import { amend } from './actions/amend.ts';
import { assign } from './actions/assign.ts';
import { create } from './actions/create.ts';
import { remove } from './actions/delete.ts';
import { submitOrCancel } from './actions/submit.ts';
import { unshare } from './actions/unshare.ts';
import { update } from './actions/update.ts';
import type { Command } from './command.ts';
import type { Change, Context } from './context.ts';
import { policyOf } from './policies/index.ts';

/**
 * Validates one command against a state, and says what it changes or why it is refused.
 * It writes nothing. The device and the server both decide through here.
 */
export function runCommand(command: Command, context: Context): Promise<Result<Change[]>> {
  return attempt(async () => {
    const changes = await act(command, context);
    for (const change of changes) await policyOf(change.doctype).guard?.(change, context);
    return changes;
  });
}

function act(command: Command, context: Context): Promise<Change[]> {
  const doctype = context.engine.schema.get(command.doctype);
  if (!doctype || doctype.isChild) fail('unknown-doctype', { doctype: command.doctype });
  const takesSecrets = command.type === 'create' || command.type === 'update';
  const secrets = Object.keys(context.secrets);
  if (!takesSecrets && secrets.length > 0) {
    fail('field-forbidden', { doctype: doctype.name, fields: secrets });
  }
  switch (command.type) {
    case 'create':
      return create(command, doctype, context);
    case 'update':
      return update(command, doctype, context);
    case 'submit':
    case 'cancel':
      return submitOrCancel(command, command.type, context);
    case 'amend':
      return amend(command, doctype, context);
    case 'assign':
      return assign(command, context);
    case 'unshare':
      return unshare(command, context);
    case 'delete':
      return remove(command, doctype, context);
  }
}
