import type { Values } from '../../engine/document.ts';
import type { Failure } from '../../errors/failure.ts';
import type { MadeFile, Table, TableFormat } from '../../formats/table.ts';
import type { ImportOptions, ImportProgress, ImportStatus } from '../transfer/record.ts';
import type { Counted, Slice } from './console.ts';
import type { ListQuery } from './documents.ts';

export type { ImportProgress, ImportStatus, MadeFile, TableFormat };

/** A list as it is searched, filtered and sorted; or, given `names`, those of its documents. */
export interface ExportScope extends Omit<ListQuery, 'offset' | 'limit'> {
  readonly names?: readonly string[];
}

export interface FileStyle {
  readonly format: TableFormat;
  /** Decides the language of the headings and, in CSV, the decimal mark. */
  readonly locale: string;
}

export interface ColumnChoice {
  /** `name`, `rate` or `items.rate`. */
  readonly path: string;
  readonly label: string;
}

export interface ExportPlan {
  readonly count: number;
  /** Documents in the scope that the user may read but not export. They are left out. */
  readonly withheld: number;
  readonly columns: readonly (ColumnChoice & { readonly isUsual: boolean })[];
}

export type QuestionKind = 'encoding' | 'dateOrder' | 'century' | 'decimalMark';

/** What the user has said about a file. What is absent is worked out, or asked. */
export interface ImportChoices extends ImportOptions {
  readonly sheet?: string;
  readonly headingLine?: number;
  readonly answers?: Readonly<Partial<Record<QuestionKind, string>>>;
  /** Paths by the position of their column. An empty one leaves the column out. */
  readonly paths?: Readonly<Record<number, string>>;
  /** An empty cell empties its field, instead of leaving the stored value or the default. */
  readonly clearsEmpty?: boolean;
}

export interface FileQuestion {
  readonly kind: QuestionKind;
  readonly example?: { readonly line: number; readonly text: string };
  /** What the example means under each choice. */
  readonly readings: readonly { readonly choice: string; readonly value: string }[];
  /** The user's, or else the only one that fits the rest of the file. */
  readonly answer: string | undefined;
  readonly isEvident: boolean;
}

export interface ReadColumn {
  readonly heading: string;
  /** Its first few values, unless they are passwords. */
  readonly samples: readonly string[];
  /** Empty if it is left out. */
  readonly path: string;
  /** It names a field that no import sets, such as a total. */
  readonly isSetByKeyward: boolean;
}

export interface ImportReading {
  readonly format: TableFormat;
  readonly rows: number;
  readonly sheets: { readonly all: readonly string[]; readonly chosen: string } | undefined;
  readonly headingLine: number;
  /** The rows that the headings could be in. */
  readonly earlyRows: readonly { readonly line: number; readonly text: string }[];
  readonly columns: readonly ReadColumn[];
  readonly targets: readonly ColumnChoice[];
  readonly questions: readonly FileQuestion[];
  /** Every question is answered, and a column is matched. */
  readonly isReady: boolean;
}

export interface OutcomeView {
  readonly line: number;
  readonly status: ImportStatus;
  readonly name: string | undefined;
  /** As they were read; for an update, only those that change. Never a secret. */
  readonly values: Values;
  /** In its mistakes, `row` is the line of the file that holds the child row. */
  readonly error: Failure | undefined;
}

export interface UnfinishedImport {
  readonly file: string;
  readonly at: string;
  readonly saved: number;
  readonly total: number;
}

/** All of these work offline. A tab has one file open at a time, until it is closed or the device locks. */
export interface TransferCalls {
  planExport(scope: ExportScope, locale: string): Promise<ExportPlan>;
  /** Answers only once the export is recorded for the audit trail. */
  exportFile(scope: ExportScope, paths: readonly string[], style: FileStyle): Promise<MadeFile>;
  /** Writes what `exportReport` or `trailForExport` gave, once the page has put it into words. */
  tableFile(table: Table, format: TableFormat, decimalMark: string): Promise<MadeFile>;
  importTemplate(doctype: string, style: FileStyle): Promise<MadeFile>;

  openImport(
    doctype: string,
    file: { readonly name: string; readonly content: Blob },
    place: { readonly locale: string; readonly timeZone: string },
  ): Promise<ImportReading>;
  adjustImport(choices: ImportChoices): Promise<ImportReading>;
  startImport(options: { readonly isPreview: boolean }): Promise<ImportProgress>;
  /** Runs one batch. To cancel, stop calling it. */
  continueImport(): Promise<ImportProgress>;
  importOutcomes(status: ImportStatus, slice: Slice): Promise<Counted<OutcomeView>>;
  /** The refused rows as they were given, each beside its reason, in the order of `importOutcomes`. */
  refusedRows(reasons: readonly string[]): Promise<MadeFile>;
  closeImport(): Promise<void>;
  /** The last import of a doctype on this device, if it stopped short and has not been dismissed. */
  unfinishedImport(doctype: string): Promise<UnfinishedImport | undefined>;
  dismissImport(doctype: string): Promise<void>;
}
