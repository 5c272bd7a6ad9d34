import type { Values } from '../../engine/document.ts';

interface Replacement {
  readonly field: string;
  readonly from: unknown;
  readonly to: unknown;
}

interface InRow {
  readonly table: string;
  /** Counts from 1. */
  readonly row: number;
  /** The whole row, or for `set-in-row`, the columns that say which row it is. */
  readonly values: Values;
}

/** One difference between two versions of a document. */
export type FieldEdit =
  | ({ readonly op: 'set' } & Replacement)
  | ({ readonly op: 'set-in-row' } & InRow & Replacement)
  | ({ readonly op: 'add-row' } & InRow)
  | ({ readonly op: 'remove-row' } & InRow)
  | { readonly op: 'order-rows'; readonly table: string };

export interface Edited {
  readonly edits?: readonly FieldEdit[];
  /** The paths whose edits were cut short or left out, to bound what a device keeps. */
  readonly abridged?: readonly string[];
}

export interface ShareTerms {
  readonly user?: string;
  readonly team?: string;
  readonly rights: readonly ('read' | 'write' | 'share' | 'submit')[];
  readonly expiresAt?: string;
}

export interface HistoryEvent extends Edited {
  readonly kind:
    'create' | 'update' | 'submit' | 'cancel' | 'amend' | 'assign' | 'rename' | 'share' | 'unshare';
  /** With neither a user nor a team, it is for everyone. */
  readonly share?: ShareTerms;
}

export interface Authored {
  /** Its place in the server's log. Absent until the server has it. */
  readonly position?: number;
  readonly by: string;
  readonly at: string;
  /** The device's own claim of when, if that was well before it reached the server. */
  readonly madeAt?: string;
  /** Who applied it in review. */
  readonly reviewer?: string;
}

export interface HistoryEntry extends HistoryEvent, Authored {}

export interface Comment extends Authored {
  readonly id: string;
  readonly text: string;
  readonly mentions: readonly string[];
  /** Those of the mentions who were told nothing. Only the comment's author is sent this. */
  readonly unreached?: readonly string[];
}

/** The newest of a list, newest first. */
export interface Latest<Item> {
  readonly items: readonly Item[];
  readonly hasOlder?: true;
}

/** What travels with a document to a device, and leaves with it. Its creation is on the document itself. */
export interface Activity {
  readonly history?: Latest<HistoryEntry>;
  readonly comments?: Latest<Comment>;
}

/** The key of a device's copy that holds its `Activity`. `viewOf` leaves it out. */
export const ACTIVITY = '_activity';

/**
 * The server makes and sweeps sessions by itself, and the audit trail tells their story. A request's
 * history would name whoever declined it, which its author is not always told.
 */
export function hasActivity(doctype: string): boolean {
  return doctype !== 'Session' && doctype !== 'AccessRequest';
}
