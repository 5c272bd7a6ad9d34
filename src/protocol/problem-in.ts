import type * as z from 'zod/mini';

/** The first thing that is wrong with a message, and where. */
export function problemIn({ issues: [issue] }: z.core.$ZodError): string {
  return `${issue?.path.join('.') || 'the body'}: ${issue?.message}.`;
}
