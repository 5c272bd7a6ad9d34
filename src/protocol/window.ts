import * as z from 'zod/mini';
import type { Document } from '../engine/document.ts';
import { count, hasText, line, name, ref } from './scalars.ts';

/** How many older documents a device keeps because they were opened or are in use. */
export const MOST_PINS = 100;

export const documents = z.array(z.custom<Document>(hasText('doctype')));

/**
 * What a full device keeps of its user's transactions: the drafts, those whose version is at least
 * `floor`, and `pins`. It keeps every other doctype whole.
 */
export const deviceWindow = z.object({
  floor: count,
  pins: z.array(z.object(ref)).check(z.maxLength(MOST_PINS)),
});

/** Asked before doctypes are reconciled, and when the device has outgrown its window. */
const surveyRequest = z.object({
  doctypes: z.array(name),
  /** How many documents it holds of all other doctypes. */
  others: count,
  floor: count,
});

const surveyReply = z.object({
  /** How many documents the user is to hold, of at least the doctypes that were asked about. */
  counts: z.record(name, count),
  /** 0 if all of them fit. */
  floor: count,
  /** The device asks again once it holds more than this. */
  most: count,
});

/** Lists the readable documents that a floor leaves out, last changed first. */
const olderRequest = z.object({
  doctype: name,
  /** Only versions below this one. */
  before: count,
  search: z.optional(line(1_000)),
  filters: z.array(z.unknown()),
});

const olderReply = z.object({
  documents,
  /** The `before` that goes on from here; null at the end. A page may be empty and have one. */
  next: z.nullable(count),
});

export const WINDOW_ROUTES = {
  survey: { request: surveyRequest, reply: surveyReply },
  older: { request: olderRequest, reply: olderReply },
};

export type DeviceWindow = z.infer<typeof deviceWindow>;
