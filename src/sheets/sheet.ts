/**
 * A document as it is shown on paper or in a message. Everything in it is finished plain text:
 * whatever lays it out decides nothing, and escapes all of it.
 */
export interface Sheet {
  readonly locale: string;
  readonly company: string;
  /** Its doctype, such as "Sales Invoice". */
  readonly kind: string;
  /** Absent on settings, which have no name of their own. */
  readonly name: string | undefined;
  /** Absent where it would only repeat the name. */
  readonly title: string | undefined;
  /** "Draft" or "Cancelled", on what must not pass for a document in force. */
  readonly mark: string | undefined;
  readonly parts: readonly Part[];
}

export type Part = Facts | Grid;

export interface Facts {
  readonly type: 'facts';
  readonly heading: string | undefined;
  readonly facts: readonly Fact[];
}

export interface Fact {
  readonly label: string;
  readonly text: string;
}

/** The rows of a Table field, and the totals that are worked out from them. */
export interface Grid {
  readonly type: 'grid';
  readonly heading: string;
  readonly columns: readonly { readonly label: string; readonly isNumber: boolean }[];
  readonly rows: readonly (readonly string[])[];
  readonly totals: readonly Fact[];
}

/** What whoever prints or sends a document chooses about it. */
export interface SheetOptions {
  /** `en` or `fr`, perhaps with a region. */
  readonly locale: string;
  /** Adds the fields above level 0 that they may read. A sheet is often for an outsider. */
  readonly withConfidential: boolean;
}
