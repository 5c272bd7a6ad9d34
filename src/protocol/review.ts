import * as z from 'zod/mini';
import { commandSchema, secretsSchema } from './entry.ts';
import { problem } from './problem.ts';
import { count, line, name, uuid } from './scalars.ts';

/** The most that one review list, or one decision on it, holds. */
export const ITEMS_PER_REVIEW = 500;

/** A command exactly as a reviewer saw it: its author may have corrected it since. */
const seen = { id: uuid, digest: line(64) };

const item = z.extend(problem, {
  ...seen,
  enrolment: uuid,
  author: name,
  /** Some of its fields are not the reviewer's to see, and are left out. */
  isPartial: z.boolean(),
});

export const reviewListReply = z.object({ items: z.array(item), more: z.boolean() });

const choice = z.object({
  field: name,
  row: z.optional(name),
  mine: z.unknown(),
  theirs: z.unknown(),
  keep: z.enum(['mine', 'theirs']),
});

/** A decision on one command, which comes first, and on those of its dependants that are listed. */
export const reviewRequest = z.object({
  action: z.enum(['apply', 'discard']),
  enrolment: uuid,
  items: z.array(z.object(seen)).check(z.minLength(1), z.maxLength(ITEMS_PER_REVIEW)),
  /** For the first command: how its conflicts are decided, or a name in place of a taken one. */
  choices: z.optional(z.array(choice)),
  newName: z.optional(name),
  /** Or the first command as the reviewer has corrected it, with any password typed anew. */
  corrected: z.optional(commandSchema),
  secrets: z.optional(secretsSchema),
});

/** How many of the listed dependants could not be applied. They are still to be settled. */
export const reviewReply = z.object({ left: count });

export type ReviewItem = z.infer<typeof item>;
export type ReviewList = z.infer<typeof reviewListReply>;
export type ReviewRequest = z.infer<typeof reviewRequest>;
