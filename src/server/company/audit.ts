import { createHash } from 'node:crypto';
import type { Change } from '../../commands/context.ts';

export interface FieldChange {
  readonly field: string;
  readonly before: unknown;
  readonly after: unknown;
}

/** Who did something, and from where. */
export interface Attribution {
  readonly user: string | null;
  /** Who applied it in review, under their own rights. */
  readonly reviewer?: string;
  readonly device?: string;
  readonly address?: string;
  /** The device's own claim of when. */
  readonly deviceTime?: string;
}

/** A place in the chain: an entry's number, and its hash. */
export interface Link {
  readonly seq: number;
  readonly hash: string;
}

export interface AuditEvent extends Attribution {
  /** A command's type, or such as `sign-in`, `sign-in-failed` and `refusal`. */
  readonly action: string;
  readonly doctype?: string;
  readonly name?: string;
  readonly code?: string;
  /** How a sign-in was proved: `password`, `passkey`, `provider`, `link`, or `device` by its enrolment. */
  readonly method?: string;
  /** Only a device's word says that it happened. */
  readonly isClaim?: true;
  /** Of an export or an import: how many documents, and in which format. */
  readonly count?: number;
  readonly format?: string;
  /** What was refused, or what was exported if it is no doctype. */
  readonly subject?: string;
  /** Of an email: whom it went to, and whether it could hold fields above level 0. */
  readonly recipients?: readonly string[];
  readonly withConfidential?: true;
  readonly fields?: readonly FieldChange[];
  /** On both the old name's entry and the new one's. */
  readonly renamed?: { readonly from: string; readonly to: string };
  /** The last entry that an `audit-archive` moved into a file. */
  readonly archived?: Link;
}

const UNREMARKABLE = new Set(['doctype', 'name', 'version', 'modifiedAt', 'modifiedBy']);

export function changedFields({ before, after }: Change): FieldChange[] {
  return [...new Set([...Object.keys(before ?? {}), ...Object.keys(after ?? {})])]
    .filter((field) => !UNREMARKABLE.has(field))
    .map((field) => ({ field, before: before?.[field] ?? null, after: after?.[field] ?? null }))
    .filter((change) => JSON.stringify(change.before) !== JSON.stringify(change.after));
}

export function chainHash(previous: string, entry: string): string {
  return createHash('sha256').update(previous).update(entry).digest('base64url');
}
