/** What the engine asks of a document: any plain object that names its doctype. It may be unsaved. */
export interface DocumentLike {
  readonly doctype: string;
  readonly name?: string;
  readonly owner?: string | null;
  readonly ownerTeam?: string | null;
  readonly _withheld?: Withheld;
  readonly [field: string]: unknown;
}

/**
 * Set on a device's copy when restricted links were left out of it: which ones, and whether they
 * pass. It lets the device answer as the server does without learning their values.
 */
export interface Withheld {
  readonly links: readonly string[];
  readonly pass: boolean;
}

export interface Ref {
  readonly doctype: string;
  readonly name: string;
}

export interface NamedDocument extends DocumentLike {
  readonly name: string;
}

/** A stored document. A copy for someone who may only select it has none of the optional parts. */
export interface Document extends NamedDocument {
  /** 0 draft, 1 submitted, 2 cancelled. */
  readonly docstatus?: 0 | 1 | 2;
  readonly createdBy?: string;
  readonly createdAt?: string;
  readonly modifiedBy?: string;
  readonly modifiedAt?: string;
  /** The position of its last change in the server's log; absent until the server has it. */
  readonly version?: number;
  /** On an amendment: the cancelled document that it replaces. */
  readonly amendedFrom?: string;
  /** On a cancelled document that has its amendment. */
  readonly isAmended?: boolean;
}

export type Values = Readonly<Record<string, unknown>>;

export interface Row {
  readonly id: string;
  readonly [field: string]: unknown;
}

/** The keys that every document has besides its declared fields. */
export const STANDARD_KEYS = [
  'doctype',
  'name',
  'owner',
  'ownerTeam',
  'docstatus',
  'createdBy',
  'createdAt',
  'modifiedBy',
  'modifiedAt',
  'version',
  'amendedFrom',
  'isAmended',
] as const;

export function isEmpty(value: unknown): value is undefined | null | '' {
  return value === undefined || value === null || value === '';
}

/** The rows of a Table field; none when it is absent. */
export function rowsOf(values: Values | undefined, fieldname: string): readonly Row[] {
  const rows = values?.[fieldname];
  if (!Array.isArray(rows)) return [];
  return rows.every(isRow) ? rows : rows.filter(isRow);
}

function isRow(row: unknown): row is Row {
  return typeof row === 'object' && row !== null;
}

/** The text in a field, or undefined when it holds none. */
export function textOf(values: Values | undefined, fieldname: string): string | undefined {
  const value = values?.[fieldname];
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** Those of these keys that hold something. */
export function pick(values: Values, keys: readonly string[]): Record<string, unknown> {
  const picked: Record<string, unknown> = {};
  for (const key of keys) {
    if (values[key] !== undefined) picked[key] = values[key];
  }
  return picked;
}
