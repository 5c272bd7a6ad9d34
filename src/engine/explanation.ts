import type { Scope } from './grants.ts';
import type { Obstacle } from './restriction-set.ts';

/** A level-0 row that has the right, and how its role is held. */
export interface RowSource {
  readonly role: string;
  /** The team that the role came through. */
  readonly team?: string;
  readonly scope: Scope;
}

/** Whom a share names. */
export type ShareHolder =
  { readonly to: 'user' | 'everyone' } | { readonly to: 'team'; readonly team: string };

/** One finding on the way to a decision. No step carries a value from the document. */
export type Step =
  | { readonly code: 'unknown-right' | 'unknown-doctype' | 'child-doctype' | 'not-submittable' }
  | { readonly code: 'unknown-user' | 'disabled-user' }
  | { readonly code: 'administrator'; readonly team?: string }
  | { readonly code: 'open-to-read' | 'own-record' }
  | { readonly code: 'no-role' }
  | ({ readonly code: 'role-grants' | 'out-of-scope' | 'role-restricted' } & RowSource)
  | {
      readonly code: 'restriction';
      /** The restricted type. */
      readonly allow: string;
      /** `name`, or the link that failed. */
      readonly field: string;
      readonly obstacle: Obstacle;
      /** The names of the UserPermission rows behind it. */
      readonly restrictions: readonly string[];
    }
  | { readonly code: 'hidden-restriction' }
  | ({ readonly code: 'share-grants' | 'share-expired'; readonly share: string } & ShareHolder);

export interface Explanation {
  readonly allowed: boolean;
  readonly grantedByRoles: readonly string[];
  /** In English, when not allowed. Word `steps` for other languages. */
  readonly denialReason: string | undefined;
  /** A share allows it, and nothing else does. */
  readonly viaSharing: boolean;
  /** Roles allow it only because the user, or their team, owns the document. */
  readonly isOwnerBased: boolean;
  readonly steps: readonly Step[];
}
