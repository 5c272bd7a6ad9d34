import type { Reach } from '../../doctypes/role-grid.ts';
import type { Right } from '../../engine/rights.ts';
import type { Counted, Slice } from './console.ts';
import type { LinkOption, SaveRequest } from './documents.ts';

/** A change that is not saved: what a form holds, or documents that are to be deleted. */
export type Step = SaveRequest | { readonly doctype: string; readonly remove: readonly string[] };

/** Changes that are saved one after another, each seeing those before it. */
export interface Series {
  readonly doctype: string;
  readonly steps: readonly Step[];
  /** As in a bulk action, a refusal stops no other step. */
  readonly skipsRefused?: boolean;
}

export type Proposal = Step | Series;

/** Rights on a doctype, and the fields above level 0 that can be read or written. */
export interface Abilities {
  readonly doctype: string;
  readonly rights: readonly Right[];
  readonly reads: readonly string[];
  readonly writes: readonly string[];
}

export type Direction = 'gain' | 'loss';

export type DocumentsShift = Abilities & {
  readonly kind: 'documents';
  readonly direction: Direction;
};

export type Shift =
  | DocumentsShift
  /** What roles say, where no counted document shows it: create, or a doctype that is partly seen. */
  | (Abilities & {
      readonly kind: 'rule';
      readonly direction: Direction;
      readonly from: Reach;
      readonly to: Reach;
    })
  /** Restrictions, teams or shares change on a doctype that is partly seen. */
  | { readonly kind: 'unseen'; readonly direction?: undefined; readonly doctype: string }
  | {
      readonly kind: 'standing' | 'screen' | 'permission';
      readonly direction: Direction;
      readonly name: string;
    };

/** One shift, and everyone to whom it happens. Only a shift of documents has counts above 0. */
export interface Effect {
  readonly shift: Shift;
  /** How many documents it happens on, to anyone. */
  readonly documents: number;
  readonly people: readonly { readonly user: string; readonly documents: number }[];
}

export interface Forecast {
  readonly effects: readonly Effect[];
  /** Doctypes on which access changes, but whose documents the editor cannot all judge. */
  readonly partlySeen: readonly string[];
}

export interface ChangePreview extends Forecast {
  /** By user. */
  readonly titles: Readonly<Record<string, string>>;
  /** When the periods that the change touches start or end. */
  readonly later: readonly string[];
  /** How many steps of a series would be refused, and are left out. */
  readonly refused: number;
}

/**
 * Neither saves anything. Both count and name only documents that the signed-in user may read, are
 * refused as the save would be, and with `cannot-answer-for-user` where the device holds too little.
 */
export interface PreviewCalls {
  /**
   * At the moment `at`, or else now. Undefined if a single step touches nothing that decides access, or
   * if a newer preview of the same doctype has ended this one.
   */
  previewChange(proposal: Proposal, at?: string): Promise<ChangePreview | undefined>;
  previewDocuments(
    proposal: Proposal,
    of: { readonly shift: DocumentsShift; readonly user: string; readonly at?: string },
    slice: Slice,
  ): Promise<Counted<LinkOption>>;
}
