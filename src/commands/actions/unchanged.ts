import { fail } from '../../errors/failure.ts';
import type { StatusCommand } from '../command.ts';
import type { TargetContext } from '../context.ts';
import { refOf } from '../links.ts';

/** Nobody submits, cancels or deletes what they have not seen. */
export async function requireUnchanged(
  command: StatusCommand,
  context: TargetContext,
): Promise<void> {
  const others = await context.othersSince(command.base);
  if (others.length > 0) fail('changed-meanwhile', refOf(command));
}
