import type { Command } from '../../commands/command.ts';
import { refOf } from '../../commands/links.ts';
import { wantedBy } from '../../commands/wanted.ts';
import type { Document } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import { changedFields } from '../company/audit.ts';
import type { Actor } from '../company/execute.ts';
import type { Transaction } from '../company/transaction.ts';

/** A correction runs in its author's name, so it may change values, and never what is done to what. */
export function requireSameSubject(first: Command, corrected: Command): Command {
  if (first.doctype === corrected.doctype) {
    if (first.type === 'create' && corrected.type === 'create') {
      return { ...first, name: corrected.name, values: corrected.values };
    }
    if (first.type === 'update' && corrected.type === 'update' && first.name === corrected.name) {
      return corrected;
    }
  }
  return fail('malformed-request', { problem: 'a correction must be of the same change.' });
}

/** Keeps what the author had typed, which the document will not show, beside what replaced it. */
export function auditCorrection(
  transaction: Transaction,
  { user, reviewer, device, address }: Actor,
  stored: Document | undefined,
  [first, corrected]: readonly [Command, Command],
): Promise<void> {
  const ref = refOf(corrected);
  const base = first.type === 'update' ? stored : undefined;
  const [before, after] = [first, corrected].map((command) => ({
    ...wantedBy(command, base ?? {}),
    ...ref,
  }));
  const fields = changedFields({ ...ref, before, after });
  return transaction.audit({
    action: 'correction',
    user,
    reviewer,
    device,
    address,
    ...ref,
    fields,
  });
}
