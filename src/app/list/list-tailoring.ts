import type { TFunction } from 'i18next';
import type { ComponentType } from 'react';
import type { DoctypeInfo, Document, LinkOption, Titles } from '../../client/index.ts';
import type { columns } from '../i18n/en/console.ts';
import type { Wording } from '../i18n/wording.ts';

export interface Words {
  readonly t: TFunction;
  readonly wording: Wording;
  readonly titles: Titles;
}

export interface Selection {
  readonly doctype: string;
  readonly items: readonly LinkOption[];
  /** An empty list ends the selection. */
  readonly onChange: (items: readonly LinkOption[]) => void;
}

/** `own` stands for a tailoring's `Bulk`. */
export type BulkKind =
  'own' | 'submit' | 'cancel' | 'edit' | 'assign' | 'share' | 'print' | 'export' | 'delete';

/** What a doctype adds to its generated list. */
export interface ListTailoring {
  /** Beside the search. */
  readonly Tools?: ComponentType<{ doctype: DoctypeInfo }>;
  /** Its own actions on selected rows. */
  readonly Bulk?: ComponentType<Selection>;
  /** The usual actions that it replaces, or that make no sense on it. */
  readonly without?: readonly BulkKind[];
  /** The fields that can be changed without leaving the list. */
  readonly quickEdit?: readonly string[];
  /** The field that holds each row's picture. */
  readonly picture?: string;
  /** Columns that stand for several fields, by the listed field whose place they take. */
  readonly columns?: Readonly<
    Record<string, { heading: keyof typeof columns; text(doc: Document, words: Words): string }>
  >;
}
