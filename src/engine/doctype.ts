import type { Right, RightFlag } from './rights.ts';

export const FIELD_TYPES = [
  'Data',
  'Text',
  'Int',
  'Float',
  'Currency',
  'Check',
  'Date',
  'Datetime',
  'Time',
  'Select',
  'Link',
  'DynamicLink',
  'Doctype',
  'Table',
  'Password',
  'AttachImage',
] as const;

export type FieldType = (typeof FIELD_TYPES)[number];

/** How a read-only field follows from others. `sum` takes a child path such as `items.amount`. */
export type Formula =
  | { readonly multiply: readonly string[] }
  | { readonly sum: string }
  | { readonly join: readonly string[] };

export interface Field {
  readonly fieldname: string;
  readonly fieldtype: FieldType;
  /** Link and Table: a doctype. DynamicLink: the sibling field that holds the doctype. */
  readonly target?: string;
  /** 0 to 9. */
  readonly permLevel?: number;
  readonly ignoreUserPermissions?: boolean;
  readonly allowOnSubmit?: boolean;

  readonly label?: string;
  readonly description?: string;
  /** The heading that forms group this field under. */
  readonly section?: string;
  readonly required?: boolean;
  /** Filled in on create. A Date takes `today`. */
  readonly default?: string | number | boolean;
  /** The choices of a Select. */
  readonly options?: readonly string[];
  readonly min?: number;
  readonly max?: number;
  /** Set by Keyward alone: a command that changes it is refused. */
  readonly readOnly?: boolean;
  /** Left off forms. This hides nothing from a device: `permLevel` does that. */
  readonly hidden?: boolean;
  readonly formula?: Formula;
}

export type PermissionRow = {
  readonly permLevel?: number;
  readonly ifOwner?: boolean;
  readonly ifTeam?: boolean;
} & { readonly [flag in RightFlag]?: boolean };

/** What the user whom a document is about may do with it, whatever roles they hold. */
export interface SubjectRule {
  /** The field that names that user; `name` for the document's own name. */
  readonly field: string;
  readonly rights: readonly Right[];
  /** Levels above 0 that they read. */
  readonly readLevels?: readonly number[];
}

export interface Doctype {
  readonly name: string;
  readonly fields: readonly Field[];
  readonly isSubmittable?: boolean;
  /** A full device keeps only the drafts and the newest. By default, true if it is submittable. */
  readonly isTransaction?: boolean;
  readonly isChild?: boolean;
  readonly isSingle?: boolean;
  /** The Link to itself that makes it a tree. */
  readonly parentField?: string;
  readonly openToRead?: boolean;
  readonly subject?: SubjectRule;
  /** Default rows, put into the Roles on first load and on "restore defaults". */
  readonly permissions?: readonly (PermissionRow & { readonly role: string })[];

  readonly label?: string;
  readonly pluralLabel?: string;
  readonly module?: string;
  /** The prefix of generated names. Without one, the name is typed. */
  readonly series?: string;
  /** What forms call a typed name. */
  readonly nameLabel?: string;
  /** Shown in place of the name, also to those who may only select. Always at level 0. */
  readonly titleField?: string;
  /** The columns of its list, or of its rows in a parent's form. */
  readonly listFields?: readonly string[];
  /** Searched besides the name and the title. */
  readonly searchFields?: readonly string[];
  /** On a child: the fields that make two rows the same row. */
  readonly rowKey?: readonly string[];
  /** By language code, its labels, hints and options, keyed by their English text. */
  readonly translations?: Readonly<Record<string, Readonly<Record<string, string>> | undefined>>;
}
