import type { Calls } from '../device/api/calls.ts';
import type { Call } from './worker-link.ts';

/** An object whose methods are these calls of the worker. */
export function forward<Name extends keyof Calls>(
  call: Call,
  names: readonly Name[],
): Pick<Calls, Name> {
  const methods = names.map((name) => [
    name,
    (...args: Parameters<Calls[Name]>) => call(name, ...args),
  ]);
  return Object.fromEntries(methods) as Pick<Calls, Name>;
}
