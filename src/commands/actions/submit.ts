import { fail } from '../../errors/failure.ts';
import type { StatusCommand } from '../command.ts';
import type { Change, TargetContext } from '../context.ts';
import { requireSecondPerson } from '../duties/second-person.ts';
import { refOf } from '../links.ts';
import { findVisible, requireRight } from '../rights.ts';
import { modified } from '../stamp.ts';
import { requireUnchanged } from './unchanged.ts';

const STEPS = {
  submit: { from: 0, to: 1, otherwise: 'not-draft' },
  cancel: { from: 1, to: 2, otherwise: 'not-submitted' },
} as const;

export async function submitOrCancel(
  command: StatusCommand,
  right: keyof typeof STEPS,
  context: TargetContext,
): Promise<Change[]> {
  const { from, to, otherwise } = STEPS[right];
  const doc = await findVisible(command, right, context);
  requireRight(context.access, right, doc);
  requireRight(context.access, 'write', doc);
  if ((doc.docstatus ?? 0) !== from) fail(otherwise, refOf(doc));
  if (right === 'submit') await requireSecondPerson(doc, context);
  await requireUnchanged(command, context);
  return [modified(doc, { docstatus: to }, context)];
}
