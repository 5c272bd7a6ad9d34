import * as z from 'zod/mini';
import type { Comment, HistoryEntry } from '../commands/activity/entries.ts';
import { count, hasText, name, ref } from './scalars.ts';

/** How many unread notices a device is sent. */
export const NOTICES_SHOWN = 50;

export const notice = z.object({
  /** Its comment's place in the log. */
  id: count,
  /** `unreached` tells a comment's own writer that a mention gave someone nothing. */
  kind: z.enum(['mention', 'thread', 'unreached']),
  ...ref,
  title: z.string(),
  by: name,
  at: z.string(),
  excerpt: z.string(),
  unreached: z.optional(z.array(name)),
});

const stretch = z.object({ ...ref, before: z.optional(count) });
/** Newest first. `next` is the `before` that asks for what is older, if anything is. */
const pageOf = <Item>() =>
  z.object({ items: z.array(z.custom<Item>(hasText('by'))), next: z.optional(count) });

/** For what is older than the entries that travel with a document. */
export const ACTIVITY_ROUTES = {
  history: { request: stretch, reply: pageOf<HistoryEntry>() },
  comments: { request: stretch, reply: pageOf<Comment>() },
};

export type CommentNotice = z.infer<typeof notice>;
