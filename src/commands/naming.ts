import type { Doctype } from '../engine/doctype.ts';
import { fail } from '../errors/failure.ts';
import type { Context } from './context.ts';
import { type Fault, faultInName } from './parse-value.ts';
import { policyOf } from './policies/index.ts';

/** Each enrolment counts in a part of its own, so names made offline never collide or change. */
export function seriesName(series: string, part: string, count: number): string {
  return `${series}-${part}-${String(count).padStart(4, '0')}`;
}

export function faultInNewName(doctype: Doctype, name: string, part: string): Fault | undefined {
  if (doctype.series === undefined) {
    return faultInName(name) ?? policyOf(doctype.name).faultInName?.(name);
  }
  const count = Number(name.slice(name.lastIndexOf('-') + 1));
  const isInSeries =
    Number.isSafeInteger(count) && name === seriesName(doctype.series, part, count);
  return isInSeries ? undefined : { code: 'not-in-series' };
}

export async function requireFreeName(doctype: Doctype, name: string, { state }: Context) {
  const ref = { doctype: doctype.name, name };
  // Whoever came to hold a former user's address would inherit what still names it.
  const isTaken =
    (await state.get(ref)) ?? (doctype.name === 'User' ? await state.formerName(ref) : undefined);
  if (isTaken) fail('name-taken', ref);
}
