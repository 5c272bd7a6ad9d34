import { ACTIVITY_ERRORS } from './activity-errors.ts';
import { COMMAND_ERRORS } from './command-errors.ts';
import { DEVICE_ERRORS } from './device-errors.ts';
import { ENROLMENT_ERRORS } from './enrolment-errors.ts';
import { FILE_ERRORS } from './file-errors.ts';
import { GUARD_ERRORS } from './guard-errors.ts';
import { KeywardError, failuresOf } from './keyward-error.ts';
import { OUTPUT_ERRORS } from './output-errors.ts';
import { OVERSIGHT_ERRORS } from './oversight-errors.ts';
import { REQUEST_ERRORS } from './request-errors.ts';
import { SIGN_IN_ERRORS } from './sign-in-errors.ts';
import { STARTUP_ERRORS } from './startup-errors.ts';
import { STORAGE_ERRORS } from './storage-errors.ts';
import { SYNC_ERRORS } from './sync-errors.ts';
import { TRANSFER_ERRORS } from './transfer-errors.ts';
import { WAY_IN_ERRORS } from './way-in-errors.ts';

export { KeywardError, causeOf, hasCode } from './keyward-error.ts';

const CATALOG = {
  ...COMMAND_ERRORS,
  ...GUARD_ERRORS,
  ...OUTPUT_ERRORS,
  ...OVERSIGHT_ERRORS,
  ...ACTIVITY_ERRORS,
  ...REQUEST_ERRORS,
  ...SYNC_ERRORS,
  ...SIGN_IN_ERRORS,
  ...DEVICE_ERRORS,
  ...ENROLMENT_ERRORS,
  ...STARTUP_ERRORS,
  ...STORAGE_ERRORS,
  ...FILE_ERRORS,
  ...WAY_IN_ERRORS,
  ...TRANSFER_ERRORS,
};

/** Stable, and the key under which the app words it. */
export type ErrorCode = keyof typeof CATALOG;

export type Arguments<Code extends ErrorCode> = Parameters<(typeof CATALOG)[Code]>;

export type DetailsOf<Code extends ErrorCode> =
  Arguments<Code> extends [infer Details] ? Details : Record<never, never>;

/** The one shape of an error, as it crosses the worker boundary and HTTP. */
export type Failure<Code extends ErrorCode = ErrorCode> = {
  [Each in Code]: {
    readonly code: Each;
    /** In English. */
    readonly message: string;
    readonly details: DetailsOf<Each>;
  };
}[Code];

export type Result<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly error: Failure };

export const failure = failuresOf<ErrorCode>(CATALOG);

export function fail<Code extends ErrorCode>(code: Code, ...details: Arguments<Code>): never {
  throw new KeywardError(failure(code, ...details));
}

/** Turns a coded error into a value. Any other error is a fault, and goes on up. */
export async function attempt<Value>(work: () => Promise<Value>): Promise<Result<Value>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    if (error instanceof KeywardError) return { ok: false, error: error.failure };
    throw error;
  }
}
