import type { UserAccess } from '../engine/access.ts';
import type { Document, Ref } from '../engine/document.ts';
import type { CompanyEngine } from '../engine/engine.ts';
import type { Secrets } from './command.ts';

/** A document before and after a command. One of the two is absent for a create or a delete. */
export interface Change extends Ref {
  readonly before: Document | undefined;
  readonly after: Document | undefined;
  /** Set on the old name's removal when a document is renamed. */
  readonly renamedTo?: string;
}

/** A name that a document had until it was renamed, or a deleted User's. */
export interface FormerName {
  readonly renamedTo: string | undefined;
  /** The position in the log at which it was given up. */
  readonly version: number;
}

/**
 * What a command may read. The server's state is whole. A device's holds what its user may see,
 * so it can only find fewer reasons to refuse; the server has the last word.
 */
export interface State {
  get(ref: Ref): Promise<Document | undefined>;
  /**
   * Whether a document of this doctype that `get` does not find is certain not to exist.
   * For a tree, also that each node's parent is known.
   */
  isWhole(doctype: string): boolean;
  /** The documents that link to one, by any field, as owner, or as creator or modifier. */
  linksTo(ref: Ref): Promise<readonly Ref[]>;
  /** What other people and devices did to a document after a version, oldest first. */
  othersChanges(ref: Ref, since: number): Promise<readonly Change[]>;
  formerName(ref: Ref): Promise<FormerName | undefined>;
  /** Undefined for a comment that is gone, or that this state does not hold. */
  writerOfComment?(ref: Ref, comment: string): Promise<string | undefined>;
}

export interface Context {
  readonly state: State;
  readonly engine: CompanyEngine;
  /** The rights that the command runs under. */
  readonly access: UserAccess;
  /** Who made the command: the creator or modifier. It differs from `access.user` only in review. */
  readonly author: string;
  /** The part of generated names that belongs to the author's enrolment. */
  readonly seriesPart: string;
  /** How far the author had read the log; names given up since then are followed. */
  readonly seen: number;
  readonly secrets: Secrets;
  readonly now: Date;
}

/** Enough to judge someone's standing, where there is no command. */
export type Authority = Pick<Context, 'access' | 'engine' | 'now'>;

/** The context of a command on a stored document. */
export interface TargetContext extends Context {
  /** What others did to that document after a version, under any name that it has had since. */
  othersSince(base: number): Promise<readonly Change[]>;
}
