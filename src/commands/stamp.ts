import type { Document, Values } from '../engine/document.ts';
import type { Change, Context } from './context.ts';
import { refOf } from './links.ts';

/** The change that gives a stored document new values, in its author's name. */
export function modified(before: Document, values: Values, { author, now }: Context) {
  const after: Document = {
    ...before,
    ...values,
    modifiedBy: author,
    modifiedAt: now.toISOString(),
  };
  return { ...refOf(before), before, after } satisfies Change;
}

export function removed(before: Document): Change {
  return { ...refOf(before), before, after: undefined };
}

/** The standard keys of a document that someone has just made. */
export function provenance(author: string, now: Date) {
  const time = now.toISOString();
  return {
    owner: author,
    docstatus: 0,
    createdBy: author,
    createdAt: time,
    modifiedBy: author,
    modifiedAt: time,
  } as const;
}
