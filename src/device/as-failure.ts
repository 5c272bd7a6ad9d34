import { Dexie } from 'dexie';
import { type Failure, KeywardError, causeOf, failure } from '../errors/failure.ts';

/** Gives any error the coded shape that can cross to the page. */
export function asFailure(error: unknown): Failure {
  if (error instanceof KeywardError) return error.failure;
  if (isQuota(error)) return failure('storage-full');
  if (error instanceof Dexie.DexieError)
    return failure('storage-unavailable', { cause: causeOf(error) });
  console.error(error);
  return failure('device-fault', { cause: causeOf(error) });
}

/** A full disk may arrive as an aborted transaction or a failed bulk write, with the cause inside. */
function isQuota(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false;
  const { name, inner, failures } = error as {
    name?: string;
    inner?: unknown;
    failures?: unknown[];
  };
  return name === 'QuotaExceededError' || isQuota(inner) || (failures?.some(isQuota) ?? false);
}
