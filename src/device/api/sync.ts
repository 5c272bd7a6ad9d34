import type { Command } from '../../commands/command.ts';
import type { Choice } from '../../commands/conflicts.ts';
import type { Ref, Values } from '../../engine/document.ts';
import type { Conflict } from '../../errors/command-errors.ts';
import type { Problem } from '../../protocol/problem.ts';
import type { ReviewItem, ReviewRequest } from '../../protocol/review.ts';
import type { OpenDocument, SaveRequest, Titles } from './documents.ts';

/** A way to settle a problem. Any can also be discarded or exported. */
export type Remedy = 'choose' | 'rename' | 'fix' | 'retry';

export interface ProblemView extends Problem {
  /** The problems that build on it, however indirectly. */
  readonly dependants: readonly string[];
  /** Both values at each place, the other side as the document holds it now. */
  readonly conflicts: readonly Conflict[];
  readonly remedies: readonly Remedy[];
  readonly titles: Titles;
}

export interface ReviewView extends ReviewItem {
  readonly dependants: readonly string[];
  readonly titles: Titles;
}

/** An outbox entry that the server has not had yet. */
export interface WaitingEntry {
  readonly id: string;
  readonly at: string;
  /** Set when it settles earlier commands, rather than making one. */
  readonly action?: 'retry' | 'discard';
  readonly command: Command | undefined;
  readonly titles: Titles;
}

/** A refused command, laid out for the ordinary form. Save it with `replaces`. */
export interface Reopened {
  readonly opened: OpenDocument;
  readonly values: Values;
  readonly problem: Problem;
}

/** All but the review calls go through the outbox: they work offline, and take effect once. */
export interface SyncCalls {
  /** The first few. The sync status has their number. */
  waiting(): Promise<WaitingEntry[]>;
  problems(): Promise<ProblemView[]>;
  /** Sends refused commands again as they are, and confirms held ones: all of them, or none. */
  retry(problems: readonly string[]): Promise<void>;
  /** A dependant that is not discarded with them is refused, to be settled by itself. */
  discard(problems: readonly string[]): Promise<void>;
  settleConflicts(problem: string, choices: readonly Choice[]): Promise<void>;
  /** For a typed name that was taken. The command's dependants follow the new one. */
  chooseName(problem: string, name: string): Promise<void>;
  reopen(problem: string): Promise<Reopened>;
  /** Other people's unapplied work, as far as this user could have done it. It needs the network. */
  reviewList(): Promise<{ readonly items: readonly ReviewView[]; readonly more: boolean }>;
  /** Rejects if the first item is refused. `left` counts the later ones that were not applied. */
  review(request: ReviewRequest): Promise<{ readonly left: number }>;
}

/** A reviewer's way to mend someone else's change in the ordinary form. These need the network. */
export interface CorrectionCalls {
  reopenInReview(enrolment: string, id: string): Promise<Reopened & { readonly item: ReviewView }>;
  /** Applies it as the form has it. Its dependants go on under their author's rights, or stay held. */
  correctInReview(item: ReviewItem, form: SaveRequest): Promise<Ref>;
}
