import type { Values } from '../../engine/document.ts';
import type { Failure } from '../../errors/failure.ts';
import type { Mistake } from '../../errors/mistake.ts';

/** One document to create or update, from wherever it was read. */
export interface ImportRecord {
  readonly doctype: string;
  /** Where it stands in its file, from 1. */
  readonly line: number;
  /** It updates the document of this name, if there is one. */
  readonly name?: string;
  /**
   * As a form would give them, with `owner` and `ownerTeam`. An absent field keeps its value or takes
   * its default, and null empties it. A Table's rows replace those that are stored, and need no `id`.
   * A link may give a title in place of a name. What Keyward alone sets is passed over.
   */
  readonly values: Values;
  /** The lines of earlier records. Unless all of them go through, here and on the server, nor does this. */
  readonly needs?: readonly number[];
  /** What was found wrong in reading it. Any one refuses the record. */
  readonly mistakes?: readonly Mistake[];
}

export interface ImportOptions {
  /** A record whose number no document has becomes a new document, instead of being refused. */
  readonly renumbers?: boolean;
  /** A new record is created even though a document already holds all its values. */
  readonly addsTwins?: boolean;
}

export type ImportStatus = 'created' | 'updated' | 'unchanged' | 'twin' | 'refused';

export interface ImportOutcome<Given extends ImportRecord = ImportRecord> {
  readonly record: Given;
  readonly status: ImportStatus;
  /** The document that it made, changed or matched. */
  readonly name?: string;
  /** The fields that an update changes. */
  readonly fields?: readonly string[];
  /** In its mistakes, `row` is the child row's position in the record, from 1. */
  readonly error?: Failure;
}

export interface ImportProgress {
  readonly done: number;
  readonly total: number;
  readonly counts: Readonly<Record<ImportStatus, number>>;
}
