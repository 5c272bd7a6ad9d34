import * as z from 'zod/mini';
import { count, line, sealed, uuid } from './scalars.ts';

export const ENVELOPES_PER_PUSH = 50;

/** An entry's place in the server's log. Shown with an entry that is sent again after a restore. */
const receipt = line(64);

const envelope = z.object({ id: uuid, seq: count, sealed, receipt: z.optional(receipt) });

/** A user's vault on a device: it opens offline, needs a full sign-in, or has been deleted. */
const vaultState = z.enum(['kept', 'shut', 'erased']);

/** One enrolment's turn. With no envelopes it only asks how things stand. It needs no session. */
export const pushRequest = z.object({
  ticket: sealed,
  /** The entry that the device holds before these, or 0. The server must have it first. */
  previous: count,
  envelopes: z.array(envelope).check(z.maxLength(ENVELOPES_PER_PUSH)),
  /** `erased` is said only once the server has all of the enrolment's work. */
  vault: z.optional(vaultState),
  appVersion: z.optional(line(40)),
});

/**
 * - `active`: all is well.
 * - `stale`: the user must fully sign in on this device again.
 * - `revoked`: the device or the user is shut out; the vault must go.
 */
export const standing = z.enum(['active', 'stale', 'revoked']);

/** Says nothing of any document, since the service worker reads it while the vault is locked. */
export const pushReply = z.object({
  standing,
  /** The device has been reported lost: every vault on it must go. */
  isLost: z.optional(z.boolean()),
  /** The last entry that the server has an outcome for. */
  received: count,
  /** An envelope that would not open. Those after it were not looked at. */
  damaged: z.optional(count),
  receipts: z.optional(z.record(uuid, receipt)),
});

export type Envelope = z.infer<typeof envelope>;
export type PushRequest = z.infer<typeof pushRequest>;
export type PushReply = z.infer<typeof pushReply>;
export type VaultState = z.infer<typeof vaultState>;
export type Standing = z.infer<typeof standing>;
