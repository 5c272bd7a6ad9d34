import * as z from 'zod/mini';
import type { Doctype } from '../engine/doctype.ts';
import { NOTICES_SHOWN, notice } from './activity.ts';
import { problem } from './problem.ts';
import { incoming } from './oversight.ts';
import { count, hasText, line, name, ref } from './scalars.ts';
import { trailNews } from './trail.ts';
import { MOST_PINS, deviceWindow, documents } from './window.ts';

/** The most names that a device lists in one step of a reconcile. */
export const HELD_PER_RECONCILE = 5_000;

const digest = line(64);
const digests = z.record(name, digest);

/**
 * A place in the server's log. `mark` is random for each commit, so a log that was restored and
 * has grown again is never mistaken for the one that the device read.
 */
export const cursor = z.object({ position: count, mark: digest });

export const START: Cursor = { position: 0, mark: '' };

/**
 * The furthest that the server's log had come when the device was sent anything. A reconcile, or a
 * page that is not the last, brings documents newer than the cursor, and a restore may undo those.
 */
const horizon = z.optional(cursor);

export const pullRequest = z.object({
  cursor,
  horizon,
  /** For each doctype that the device holds, the digest of the access it was sent under. */
  views: digests,
  window: z.optional(deviceWindow),
  /** The documents that were pinned or unpinned since the last pull. Each is put or removed. */
  recheck: z.optional(z.array(z.object(ref)).check(z.maxLength(2 * MOST_PINS))),
  /** The digests of the doctypes, engine inputs and problems that it has. */
  schema: digest,
  inputs: digest,
  problems: z.optional(digest),
  incoming: z.optional(digest),
  /** Likewise for its notices, and for its part of the audit trail. */
  notices: z.optional(digest),
  trail: z.optional(trailNews.shape.digest),
  /** The notices that its user has read since. */
  dismissed: z.optional(z.array(count).check(z.maxLength(NOTICES_SHOWN))),
  /** Asks for checksums, which cost a read of all that the user may see. */
  verify: z.boolean(),
});

export const pullReply = z.object({
  user: name,
  cursor,
  horizon: cursor,
  more: z.boolean(),
  /** The device's cursor is not in this server's log: every doctype must be reconciled. */
  forked: z.boolean(),
  /** Every doctype that the user may see any of. One whose digest changed must be reconciled. */
  views: digests,
  /** Those of them that the window cuts. */
  partial: z.array(name),
  put: documents,
  remove: z.array(z.object(ref)),
  schema: z.optional(z.object({ digest, doctypes: z.array(z.custom<Doctype>(hasText('name'))) })),
  inputs: z.optional(z.object({ digest, records: documents })),
  /** The last outbox entry whose effect, if it had one, is at or before the end of the log. */
  received: count,
  /** Only with the last page, and only if they have changed. */
  problems: z.optional(z.object({ digest, list: z.array(problem) })),
  /** The access requests that this user could grant, if they have changed. */
  incoming: z.optional(z.object({ digest, list: z.array(incoming) })),
  /** These two likewise. */
  notices: z.optional(z.object({ digest, list: z.array(notice) })),
  trail: z.optional(trailNews),
  /** How many of other people's unapplied commands this user could review. */
  toReview: count,
  checksums: z.optional(digests),
  /** This user has lost some access, and the server waits to hear that the device has it. */
  awaitsReport: z.optional(z.boolean()),
});

/** Sent after a whole sync: all up to `cursor` is stored, in so many documents of each doctype. */
export const copyReport = z.object({ cursor, holdings: z.record(name, count) });

/** Compares one stretch of names. A first sync is a reconcile with nothing held. */
export const reconcileRequest = z.object({
  doctype: name,
  view: digest,
  window: z.optional(deviceWindow),
  horizon,
  /** The stretch starts after this name. */
  after: name,
  /** What the device holds there, in name order, each with its digest. */
  held: z.array(z.tuple([name, digest])).check(z.maxLength(HELD_PER_RECONCILE)),
  /** Whether the stretch goes on to the end, or stops at the last of `held`. */
  toEnd: z.boolean(),
});

export const reconcileReply = z.union([
  z.object({ outdated: z.literal(true) }),
  z.object({
    outdated: z.literal(false),
    horizon: cursor,
    isPartial: z.boolean(),
    put: documents,
    remove: z.array(name),
    /** Where the next stretch starts; null when the doctype is done. */
    next: z.nullable(name),
  }),
]);

export type Cursor = z.infer<typeof cursor>;
export type CopyReport = z.infer<typeof copyReport>;
export type PullRequest = z.infer<typeof pullRequest>;
export type PullReply = z.infer<typeof pullReply>;
export type ReconcileRequest = z.infer<typeof reconcileRequest>;
export type ReconcileReply = z.infer<typeof reconcileReply>;
