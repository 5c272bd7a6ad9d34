import type { Ref } from '../engine/document.ts';
import type { Step } from '../engine/explanation.ts';
import type { Right } from '../engine/rights.ts';
import { forbidden } from './forbidden.ts';
import { type Mistake, describeMistake } from './mistake.ts';

/** One place that two people changed differently. */
export interface Conflict {
  /** `rate`, `items.rate`, or a Table field when a whole row is at stake. */
  readonly field: string;
  readonly row?: string;
  /** A value, a row's values, or null for an emptied field or a removed row. */
  readonly mine: unknown;
  readonly theirs: unknown;
}

export interface Denial {
  readonly right: Right;
  readonly doctype: string;
  readonly name?: string;
  readonly reason: string;
  readonly steps: readonly Step[];
}

const it = ({ doctype, name }: Ref): string => `${doctype} ${name}`;

/** Why a command is refused, whatever its doctype. */
export const COMMAND_ERRORS = {
  'unknown-doctype': (d: { doctype: string }) => `There is no doctype called ${d.doctype}.`,
  'not-found': (d: Ref) => `${it(d)} does not exist, or is not yours to see.`,
  forbidden,
  'field-forbidden': (d: { doctype: string; fields: readonly string[] }) =>
    `You may not change ${d.fields.join(', ')} on this ${d.doctype}.`,
  'link-restricted': (d: { doctype: string; field: string; allow: string }) =>
    `Your restriction on ${d.allow} does not allow this value of ${d.field}.`,
  'assign-out-of-scope': (d: Ref & { scope: 'own' | 'team' }) =>
    `You may assign ${it(d)} only to ${d.scope === 'own' ? 'yourself' : 'yourself, a teammate or your own team'}.`,
  invalid: (d: { doctype: string; mistakes: readonly Mistake[] }) =>
    `This ${d.doctype} cannot be saved: ${d.mistakes.map(describeMistake).join('; ')}.`,
  'document-too-large': (d: { limit: number }) => `A document may hold ${d.limit} bytes at most.`,
  'name-taken': (d: Ref) => `The name ${d.name} is taken by another ${d.doctype}.`,
  conflict: (d: Ref & { conflicts: readonly Conflict[] }) =>
    `Someone else changed ${d.conflicts.map((c) => c.field).join(', ')} of ${it(d)} meanwhile.`,
  'changed-meanwhile': (d: Ref) =>
    `Someone else changed ${it(d)} meanwhile. Look at it again first.`,
  'not-draft': (d: Ref) => `${it(d)} is no longer a draft.`,
  'not-submitted': (d: Ref) => `${it(d)} is not submitted, so it cannot be cancelled.`,
  'not-cancelled': (d: Ref) => `${it(d)} must be cancelled before it is amended.`,
  'is-submitted': (d: Ref) => `${it(d)} is submitted. Cancel it first.`,
  'is-cancelled': (d: Ref) => `${it(d)} is cancelled, and no longer changes.`,
  'fixed-after-submit': (d: Ref & { fields: readonly string[] }) =>
    `${d.fields.join(', ')} cannot change once ${it(d)} is submitted.`,
  'already-amended': (d: Ref) => `${it(d)} already has its amendment.`,
  'is-single': (d: { doctype: string }) =>
    `There is exactly one ${d.doctype}: it is never created, deleted or renamed.`,
  'named-by-series': (d: { doctype: string }) =>
    `The name of this ${d.doctype} comes from its series, and never changes.`,
  'linked-to': (d: Ref & { from: string }) => `${it(d)} is still used by a ${d.from}.`,
};
