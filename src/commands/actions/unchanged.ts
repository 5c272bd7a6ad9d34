import { fail } from '../../errors/failure.ts';
import type { StatusCommand } from '../command.ts';
import type { Context } from '../context.ts';
import { refOf } from '../links.ts';

/** Nobody submits, cancels or deletes what they have not seen. */
export async function requireUnchanged(command: StatusCommand, { state }: Context): Promise<void> {
  const others = await state.othersChanges(command, command.base);
  if (others.length > 0) fail('changed-meanwhile', refOf(command));
}
