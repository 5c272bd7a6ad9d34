import type { Doctype } from '../engine/doctype.ts';
import { type Result, attempt, fail } from '../errors/failure.ts';
import { amend } from './actions/amend.ts';
import { answer } from './actions/answer.ts';
import { assign } from './actions/assign.ts';
import { comment } from './actions/comment.ts';
import { create } from './actions/create.ts';
import { remove } from './actions/delete.ts';
import { email } from './actions/email.ts';
import { rename } from './actions/rename.ts';
import { submitOrCancel } from './actions/submit.ts';
import { unrestrict } from './actions/unrestrict.ts';
import { unshare } from './actions/unshare.ts';
import { update } from './actions/update.ts';
import { type Command, isAboutComment } from './command.ts';
import type { Change, Context, TargetContext } from './context.ts';
import { guardRolePairs } from './duties/guard-role-pairs.ts';
import {
  type WrittenNames,
  followRenames,
  inWrittenNames,
  othersChanges,
} from './follow-renames.ts';
import { policyOf } from './policies/index.ts';
import { guardWidening } from './policies/widening.ts';
import { guardImport } from './transfer.ts';

/**
 * Validates one command against a state, and says what it changes or why it is refused.
 * It writes nothing. The device and the server both decide through here.
 */
export async function runCommand(written: Command, given: Context): Promise<Result<Change[]>> {
  const names: WrittenNames = new Map();
  const result = await attempt(async () => {
    const doctype = given.engine.schema.get(written.doctype);
    if (!doctype || doctype.isChild) fail('unknown-doctype', { doctype: written.doctype });
    const command = await followRenames(written, doctype, given, names);
    const context = {
      ...given,
      othersSince: (base: number) => othersChanges(written, base, given),
    };

    const changes = await act(command, doctype, context);
    // An answer's grant has been through here already, as a command of its own.
    if (command.type === 'rename' || command.type === 'answer' || isAboutComment(command))
      return changes;
    if ('isImport' in command && command.isImport) guardImport(changes, context.access);
    for (const change of changes) await policyOf(change.doctype).guard?.(change, context);
    await guardWidening(changes, context);
    await guardRolePairs(changes, context);
    return changes;
  });
  return result.ok ? result : { ok: false, error: inWrittenNames(result.error, names) };
}

function act(command: Command, doctype: Doctype, context: TargetContext): Promise<Change[]> {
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
    case 'unrestrict':
      return unrestrict(command, context);
    case 'email':
      return email(command, context);
    case 'answer':
      return answer(command, doctype, context, runCommand);
    case 'rename':
      return rename(command, doctype, context);
    case 'comment':
    case 'uncomment':
      return comment(command, context);
    case 'delete':
      return remove(command, doctype, context);
  }
}
