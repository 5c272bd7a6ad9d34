import * as z from 'zod/mini';
import type { RestrictionRecord } from '../engine/records.ts';
import { ACTIVITY_ROUTES } from './activity.ts';
import { serverInfo, setupRequest, signInOutcome, signInRequest } from './auth.ts';
import { DEVICE_EVENT_ROUTES } from './device-events.ts';
import { commandSchema, secretsSchema } from './entry.ts';
import { OVERSIGHT_ROUTES } from './oversight.ts';
import { PASSKEY_ROUTES } from './passkeys.ts';
import { copyReport, pullReply, pullRequest, reconcileReply, reconcileRequest } from './pull.ts';
import { pushReply, pushRequest } from './push.ts';
import { confirmRestoreRequest, restoreNoticeReply } from './restore.ts';
import { reviewListReply, reviewReply, reviewRequest } from './review.ts';
import { ref } from './scalars.ts';
import { SESSION_ROUTES } from './sessions.ts';
import { TRAIL_ROUTES } from './trail.ts';
import { WAY_IN_ROUTES } from './ways-in.ts';
import { WINDOW_ROUTES } from './window.ts';

/** Every route below lives under its version, so that an old app keeps working against a new server. */
export const WIRE_VERSION = 1;

export const API_ROOT = `/api/v${WIRE_VERSION}`;

/** A stream of server-sent events, each saying only that there is something to pull. */
export const EVENTS_PATH = `${API_ROOT}/events`;

const nothing = z.object({});
const commandRequest = z.object({ command: commandSchema, secrets: z.optional(secretsSchema) });
const restrictions = z.array(
  z.custom<RestrictionRecord>((row) => z.object(ref).safeParse(row).success),
);
const done = z.object({ done: z.literal(true) });

/** What a device may POST, as JSON. A reply that does not fit its schema counts as no reply. */
export const ROUTES = {
  'restore-notice': { request: nothing, reply: restoreNoticeReply },
  'confirm-restore': { request: confirmRestoreRequest, reply: done },
  info: { request: nothing, reply: serverInfo },
  setup: { request: setupRequest, reply: done },
  'sign-in': { request: signInRequest, reply: signInOutcome },
  ...SESSION_ROUTES,
  ...PASSKEY_ROUTES,
  ...DEVICE_EVENT_ROUTES,
  ...ACTIVITY_ROUTES,
  ...TRAIL_ROUTES,
  push: { request: pushRequest, reply: pushReply },
  command: { request: commandRequest, reply: done },
  restrictions: { request: z.object(ref), reply: z.object({ restrictions }) },
  pull: { request: pullRequest, reply: pullReply },
  reconcile: { request: reconcileRequest, reply: reconcileReply },
  ...WINDOW_ROUTES,
  'copy-report': { request: copyReport, reply: done },
  'review-list': { request: nothing, reply: reviewListReply },
  review: { request: reviewRequest, reply: reviewReply },
  ...WAY_IN_ROUTES,
  ...OVERSIGHT_ROUTES,
};

export type Route = keyof typeof ROUTES;
export type RequestOf<Name extends Route> = z.infer<(typeof ROUTES)[Name]['request']>;
export type ReplyOf<Name extends Route> = z.infer<(typeof ROUTES)[Name]['reply']>;

export const errorReply = z.object({
  error: z.object({ code: z.string(), message: z.string(), details: z.unknown() }),
});
