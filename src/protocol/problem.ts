import * as z from 'zod/mini';
import type { Command } from '../commands/command.ts';
import type { Failure } from '../errors/failure.ts';
import { count, hasText, uuid } from './scalars.ts';

/** A command that reached the server and has not been applied. It is kept until someone settles it. */
export const problem = z.object({
  id: uuid,
  status: z.enum(['refused', 'waiting', 'held']),
  /** When it was saved, by its device's clock. */
  at: z.string(),
  /** Absent when this server cannot read it. */
  command: z.optional(z.custom<Command>(hasText('type'))),
  /** A conflict here names its places. The other side is read from the document when it is shown. */
  error: z.optional(z.custom<Failure>(hasText('code'))),
  dependsOn: z.array(uuid),
  /** Where the log stood when it was last judged. */
  judgedAt: count,
  /** It came with a password or the like, which is never kept. */
  lostSecrets: z.boolean(),
});

export type Problem = z.infer<typeof problem>;
