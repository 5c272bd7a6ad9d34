import type { Context } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { Logger } from 'pino';
import {
  type ErrorCode,
  type Failure,
  KeywardError,
  failure,
  hasCode,
} from '../../errors/failure.ts';

/** Any other refusal is 422: the request was understood, and a rule says no. */
const STATUSES: Partial<Record<ErrorCode, ContentfulStatusCode>> = {
  'malformed-request': 400,
  'bad-filter': 400,
  'wrong-credentials': 401,
  'session-ended': 401,
  'sign-in-required': 401,
  'unknown-enrolment': 401,
  'session-locked': 401,
  'session-displaced': 401,
  'second-factor-required': 401,
  'wrong-code': 401,
  'passkey-refused': 401,
  'wrong-password': 403,
  'address-not-allowed': 403,
  'outside-hours': 403,
  'device-lost': 403,
  'api-key-required': 401,
  'api-key-invalid': 401,
  'api-keys-not-allowed': 403,
  'setup-link-invalid': 403,
  forbidden: 403,
  'trail-closed': 403,
  'system-managers-only': 403,
  'field-forbidden': 403,
  'link-restricted': 403,
  'assign-out-of-scope': 403,
  'not-found': 404,
  'unknown-doctype': 404,
  'unknown-route': 404,
  'not-set-up': 409,
  'name-taken': 409,
  conflict: 409,
  'changed-meanwhile': 409,
  'request-too-large': 413,
  'document-too-large': 413,
  'locked-out': 429,
  'codes-locked-out': 429,
  'too-many-requests': 429,
  'server-fault': 500,
  'database-outage': 503,
  'company-replaced': 503,
};

/** A fault's cause goes to the log alone; the reply carries the reference to find it by. */
export function errorReply(error: unknown, context: Context, logger: Logger): Response {
  if (hasCode(error, 'database-outage')) logger.error({ err: error.cause }, error.message);
  if (error instanceof KeywardError) return reply(error.failure, context);
  const reference = crypto.randomUUID();
  logger.error({ err: error, reference, path: context.req.path }, 'A request failed');
  return reply(failure('server-fault', { reference }), context);
}

function reply(error: Failure, context: Context): Response {
  if (error.code === 'too-many-requests') context.header('Retry-After', `${error.details.seconds}`);
  return context.json({ error }, STATUSES[error.code] ?? 422);
}
