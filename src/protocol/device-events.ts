import * as z from 'zod/mini';
import { count, line, name, sealed, uuid } from './scalars.ts';

export const EVENTS_PER_REQUEST = 100;

const code = z.optional(line(64));

/** What a signed-in user did, or was refused, that is no command. It never holds a field's value. */
export const deviceEvent = z.object({
  action: z.enum(['export', 'import', 'print', 'refusal']),
  doctype: z.optional(name),
  /** The document, if it is about just one. */
  name: z.optional(name),
  /** How many documents or entries. */
  count: z.optional(count),
  /** Such as `csv`. */
  format: z.optional(line(64)),
  /** What was exported or refused, where no doctype says it: such as `audit-trail`, or a right. */
  subject: z.optional(line(200)),
  /** A refusal's error code. */
  code,
});

/** What happens while no key is at hand. It is kept in the clear, so it names no document. */
const doorEvent = z.object({ action: z.enum(['lock', 'unlock', 'sign-in-failed']), code });

const stamp = { id: uuid, at: z.iso.datetime() };

/** As it is sealed with the enrolment's key. */
export const stampedEvent = z.extend(deviceEvent, stamp);

const eventReport = z.union([z.object({ sealed }), z.extend(doorEvent, stamp)]);

export const DEVICE_EVENT_ROUTES = {
  /** Like a push, it needs no session. An event that the server has already heard changes nothing. */
  'device-events': {
    request: z.object({
      ticket: sealed,
      events: z.array(eventReport).check(z.maxLength(EVENTS_PER_REQUEST)),
    }),
    reply: z.object({ done: z.literal(true) }),
  },
};

export type DeviceEventDetails = z.infer<typeof deviceEvent>;
export type DoorEvent = z.infer<typeof doorEvent>;
export type EventReport = z.infer<typeof eventReport>;
