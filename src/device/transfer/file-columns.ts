import type { Doctype, Field } from '../../engine/doctype.ts';
import type { Schema } from '../../engine/schema.ts';
import { FILE_WORDS } from '../../words/file-words.ts';
import { labels } from '../../words/fr/index.ts';
import { ownLabels } from '../../words/own-labels.ts';
import { spaced } from '../../words/spaced.ts';
import { OWNER_FIELDS, isSetByKeyward } from './wanted-values.ts';

/** A text in English, then in French. */
export type Words = readonly [string, string];

/** A column that a doctype's files can have. */
export interface FileColumn {
  readonly path: string;
  readonly field: Field;
  /** Set for a column of child rows. */
  readonly table?: Field;
  readonly words: Words;
  /** The declared path that must be readable for it. A standard column has none. */
  readonly needs?: string;
  /** It shows the title of what its field links to, for people to read. */
  readonly isTitle?: boolean;
  readonly isImported: boolean;
}

const STAMPS = ['docstatus', 'createdBy', 'createdAt', 'modifiedBy', 'modifiedAt'] as const;

const FRENCH = new WeakMap<Schema, ReadonlyMap<string, string>>();

/** A company's own translation wins over Keyward's, as on screen. */
export function wordsOf(schema: Schema, english: string): Words {
  const french =
    FRENCH.get(schema) ??
    new Map(Object.entries({ ...labels, ...ownLabels(schema.doctypes, 'fr') }));
  FRENCH.set(schema, french);
  return [english, french.get(english) || english];
}

export function wordsOfField(schema: Schema, { label, fieldname }: Field): Words {
  return wordsOf(schema, label ?? spaced(fieldname));
}

export function inLocale([english, french]: Words, locale: string): string {
  return locale.startsWith('fr') ? french : english;
}

/** The name, the document's own fields, who owns and changed it, and then its child rows. */
export function fileColumns(schema: Schema, doctype: Doctype): FileColumn[] {
  const { nameLabel, series, fields, titleField } = doctype;
  const standard = (fieldname: string, words: Words, isImported: boolean): FileColumn => {
    const field = OWNER_FIELDS.find((each) => each.fieldname === fieldname);
    return { path: fieldname, field: field ?? { fieldname, fieldtype: 'Data' }, words, isImported };
  };
  // A hidden formula only repeats other fields, as a User's `email` does its name.
  const isShown = ({ hidden, formula, fieldname }: Field) =>
    !(hidden && formula) || fieldname === titleField;
  const stamps = STAMPS.filter((key) => key !== 'docstatus' || doctype.isSubmittable);
  return [
    standard(
      'name',
      nameLabel ? wordsOf(schema, nameLabel) : FILE_WORDS[series ? 'number' : 'name'],
      true,
    ),
    ...fields
      .filter((field) => field.fieldtype !== 'Table' && isShown(field))
      .flatMap((field) => columnsOfField(schema, field)),
    standard('owner', FILE_WORDS.owner, true),
    standard('ownerTeam', FILE_WORDS.ownerTeam, true),
    ...stamps.map((key) => standard(key, FILE_WORDS[key], false)),
    ...fields
      .filter((field) => field.fieldtype === 'Table')
      .flatMap((table) => [
        ...schema.childFields(table).flatMap((field) => columnsOfField(schema, field, table)),
        ...(schema.get(table.target)?.rowKey ? [] : [rowId(schema, table)]),
      ]),
  ];
}

function columnsOfField(schema: Schema, field: Field, table?: Field): FileColumn[] {
  const path = table ? `${table.fieldname}.${field.fieldname}` : field.fieldname;
  const words = within(schema, table, wordsOfField(schema, field));
  const isImported = !isSetByKeyward(field) && !table?.readOnly;
  const own = { path, field, table, words, needs: path, isImported };
  if (field.fieldtype !== 'Link' || !schema.get(field.target)?.series) return [own];
  const [english, french] = FILE_WORDS.title;
  const titled: Words = [`${words[0]} (${english})`, `${words[1]} (${french})`];
  return [own, { ...own, path: `${path}:title`, words: titled, isTitle: true, isImported: false }];
}

/** With it, a row that is edited in a spreadsheet is still the same row. */
function rowId(schema: Schema, table: Field): FileColumn {
  return {
    path: `${table.fieldname}.id`,
    field: { fieldname: 'id', fieldtype: 'Data' },
    table,
    words: within(schema, table, FILE_WORDS.rowId),
    needs: table.fieldname,
    isImported: !table.readOnly,
  };
}

function within(schema: Schema, table: Field | undefined, words: Words): Words {
  if (!table) return words;
  const [english, french] = wordsOfField(schema, table);
  return [`${english}: ${words[0]}`, `${french}\u00a0: ${words[1]}`];
}
