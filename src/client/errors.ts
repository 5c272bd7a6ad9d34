import { type Failure, KeywardError } from '../errors/failure.ts';

/** The user lacks a right. `failure.details` holds the right, the doctype and the engine's steps. */
export class ForbiddenError extends KeywardError {
  override readonly name = 'ForbiddenError';
}

export function errorFrom(reason: Failure): KeywardError {
  return reason.code === 'forbidden' ? new ForbiddenError(reason) : new KeywardError(reason);
}
