import type { Doctype } from '../../engine/doctype.ts';
import type { Document, Ref } from '../../engine/document.ts';
import type { CommentNotice } from '../../protocol/activity.ts';
import type { Problem } from '../../protocol/problem.ts';
import { type Cursor, START } from '../../protocol/pull.ts';
import type { Incoming } from '../../protocol/oversight.ts';
import type { TrailEntry } from '../../protocol/trail.ts';

export interface ShelfEntry {
  /** The digest of the access that its documents were sent under. */
  readonly view: string;
  /** While it is being reconciled: the name that the next stretch starts after. */
  readonly reconcileAfter?: string;
  /** It lacks, or may lack, documents that are older than the window. */
  readonly isPartial?: boolean;
  readonly pages: readonly number[];
  /** How many documents those hold, so that none need be decrypted to tell. */
  readonly count?: number;
}

/** What a pull replaces whole. Each is a record of its own, so that the manifest stays small. */
export interface Parts {
  readonly schema: readonly Doctype[];
  readonly inputs: readonly Document[];
  readonly problems: readonly Problem[];
  readonly incoming: readonly Incoming[];
  readonly notices: readonly CommentNotice[];
  /** The newest of the audit trail, newest first. */
  readonly trail: readonly TrailEntry[];
}

/** The vault's table of contents. It is written in one transaction with whatever it names. */
export interface Manifest {
  readonly cursor: Cursor;
  /** The furthest point of the log that any stored document may come from. */
  readonly horizon?: Cursor;
  /** The last outbox entry that the shelves already reflect. */
  readonly settled: number;
  readonly shelves: Readonly<Record<string, ShelfEntry>>;
  readonly digests: Readonly<Record<keyof Parts, string>>;
  readonly nextPage: number;
  /** As the last survey set it. With a floor of 0, the device holds all that its user may see. */
  readonly window?: { readonly floor: number; readonly most: number };
  /** The older documents to keep all the same, last used last, and those that the shelves reflect. */
  readonly wanted?: readonly Ref[];
  readonly pinned?: readonly Ref[];
  /** The user's name at the last pull; a User can be renamed. */
  readonly user?: string;
  /** When a sync last ran to its end. Absent until the first has. */
  readonly syncedAt?: number;
  readonly verifiedAt?: number;
  readonly toReview?: number;
  /** What the server was last told of this copy. */
  readonly reported?: { readonly at: number; readonly counts: string; readonly allowance: number };
  /** Notices that were read here, and that the server still lists. */
  readonly dismissed?: readonly number[];
}

export const EMPTY_MANIFEST: Manifest = {
  cursor: START,
  settled: 0,
  shelves: {},
  digests: { schema: '', inputs: '', problems: '', incoming: '', notices: '', trail: '' },
  nextPage: 1,
};
