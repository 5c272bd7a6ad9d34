import type { UserAccess } from '../engine/access.ts';
import type { Doctype } from '../engine/doctype.ts';
import type { Document } from '../engine/document.ts';
import { READ } from '../engine/rights.ts';
import { viewOf } from '../engine/view.ts';
import { matchersFor } from './filter.ts';

/** Whether a user may read a document, and what they may read of it passes every list of filters. */
export function readableWhere(
  access: UserAccess,
  doctype: Doctype,
  filters: readonly unknown[],
): (doc: Document) => boolean {
  const on = access.on(doctype.name);
  const matchers = filters.flatMap((each) => matchersFor(access.schema, doctype, each));
  if (!on) return () => false;
  if (matchers.length === 0) return (doc) => on.can(READ, doc);
  // Whoever reads a document reads its level 0, so most filters need no copy of it.
  const needed = matchers.reduce((levels, { column }) => levels | column.levels, 1);
  return (doc) => {
    if (!on.can(READ, doc)) return false;
    const isPlain = needed === 1 || (on.levels('read', doc, false) & needed) === needed;
    const seen = isPlain ? doc : viewOf(access, doc);
    return seen !== undefined && matchers.every(({ holds }) => holds(seen));
  };
}
