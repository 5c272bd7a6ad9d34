import { DEVICE_ERRORS } from '../errors/device-errors.ts';
import type { Failure } from '../errors/failure.ts';
import { forbidden } from '../errors/forbidden.ts';
import { KeywardError, failuresOf } from '../errors/keyward-error.ts';
import { WAY_IN_ERRORS } from '../errors/way-in-errors.ts';

/** Makes the few failures that arise in the page. All others come from the worker ready-made. */
export const failure = failuresOf({ forbidden, ...DEVICE_ERRORS, ...WAY_IN_ERRORS });

/** The user lacks a right. `failure.details` holds the right, the doctype and the engine's steps. */
export class ForbiddenError extends KeywardError {
  override readonly name = 'ForbiddenError';
}

export function errorFrom(reason: Failure): KeywardError {
  return reason.code === 'forbidden' ? new ForbiddenError(reason) : new KeywardError(reason);
}
