export type TableFormat = 'csv' | 'xlsx' | 'json';

export interface TableColumn {
  /** Its key in JSON. */
  readonly key: string;
  /** Its heading in CSV and xlsx. */
  readonly label: string;
  /** A `number` may be given as exact decimal text, and a `date` is `YYYY-MM-DD`. Else it is text. */
  readonly kind?: 'text' | 'number' | 'date';
}

export type TableCell = string | number | boolean | null | undefined;

export interface Table {
  /** Names the file and its sheet. */
  readonly title: string;
  readonly columns: readonly TableColumn[];
  /** Read once, so they can be made as they are written. */
  readonly rows: Iterable<readonly TableCell[]>;
}

/** A file made on the device, in a form that crosses from the worker to the page. */
export interface MadeFile {
  readonly name: string;
  readonly type: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}
