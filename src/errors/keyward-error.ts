/** What handling an error takes. It is apart from the catalog, which the page does not load. */
import type { Arguments, ErrorCode, Failure } from './failure.ts';

export class KeywardError extends Error {
  override readonly name: string = 'KeywardError';
  readonly code: ErrorCode;
  readonly failure: Failure;

  constructor(reason: Failure) {
    super(reason.message);
    this.code = reason.code;
    this.failure = reason;
  }
}

export function hasCode(error: unknown, ...codes: readonly ErrorCode[]): error is KeywardError {
  return error instanceof KeywardError && codes.includes(error.code);
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Returns what makes a failure, for the codes of a catalog or of a part of one. */
export function failuresOf<Codes extends ErrorCode>(
  catalog: Record<Codes, (details: never) => string>,
): <Code extends Codes>(code: Code, ...details: Arguments<Code>) => Failure {
  return (code, ...[details]) =>
    ({ code, message: catalog[code](details as never), details: details ?? {} }) as Failure;
}
