import type { Filter } from '../query/filter.ts';

export type Period = 'day' | 'month' | 'year';

export interface Grouping {
  /** A field, or a column of a child table as `items.item`. */
  readonly path: string;
  /** For a date, or a date and time. By default, the day. */
  readonly period?: Period;
}

/** A question about one doctype. It holds no rights: each viewer gets their own answer. */
export interface ReportDefinition {
  readonly doctype: string;
  readonly filters: readonly Filter[];
  /** At most two; the second divides the first. */
  readonly groups: readonly Grouping[];
  /** Fields that hold numbers. */
  readonly sums: readonly string[];
  /** The sum that is drawn, and that orders the groups. Anything else draws the count. */
  readonly chart?: string;
}

export interface Figures {
  /** Documents, each counted once however many of its rows fall here. */
  readonly count: number;
  /** Exact decimals, in the definition's order. */
  readonly sums: readonly string[];
}

/** What a group's documents have in common. A period is `2026`, `2026-03` or `2026-03-31`. */
export interface GroupKey {
  readonly value: string | number | boolean | undefined;
  /** Of a linked document that the user may select. */
  readonly title?: string;
}

export interface ReportLine extends Figures {
  /** One for a group, and two for a group within it. */
  readonly keys: readonly GroupKey[];
  /** With the definition's own, these find its documents in the list. */
  readonly filters: readonly Filter[];
}

export interface ReportResult {
  readonly total: Figures;
  /** Each group, followed by those within it. */
  readonly lines: readonly ReportLine[];
  /** How many of the documents have a field in use that this user may not read, and so is empty. */
  readonly partlyHidden: number;
  /** Those that pass the filters and are in the user's list, but are beyond their report right. */
  readonly withheld: number;
}
