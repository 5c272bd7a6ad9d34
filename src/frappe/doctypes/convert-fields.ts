import { RESERVED } from '../../doctypes/check/doctype-shape.ts';
import { faultInDefault } from '../../doctypes/check/field-rules.ts';
import { NUMBER_TYPES } from '../../doctypes/check/formula-rules.ts';
import type { Field } from '../../engine/doctype.ts';
import { LEVELS } from '../../engine/grants.ts';
import { quote } from '../../formats/problem.ts';
import { keywardName } from '../names.ts';
import type { FrappeDoctype, FrappeField } from '../shapes.ts';
import { BREAKS, DECORATIONS, FIELD_TYPE_OF } from './field-types.ts';

/** One doctype's conversion, among the others. */
export interface Conversion {
  readonly source: FrappeDoctype;
  readonly children: ReadonlySet<string>;
  /** A level that no rule opens, if there is one. */
  readonly closedLevel: number | undefined;
  note(text: string): void;
}

const UNENFORCED: [string, (field: FrappeField) => unknown][] = [
  ['Not filled from a linked document', (field) => field.fetch_from],
  ['Not worked out by code', (field) => field.is_virtual],
  ['Not kept unique', (field) => field.unique],
  ['Not fixed once set', (field) => field.set_only_once],
  [
    'Shown, required or read-only without their conditions',
    (field) => field.depends_on ?? field.mandatory_depends_on ?? field.read_only_depends_on,
  ],
];

/** By their Frappe fieldnames, in the order of the form. A Link is never dropped: restrictions need it. */
export function convertFields(conversion: Conversion, skipped: readonly string[]) {
  const { source, note } = conversion;
  const fields = new Map<string, Field>();
  let section: string | undefined;
  let breakLevels: number[] = [];
  for (const given of inOrder(source)) {
    const depth = BREAKS.indexOf(given.fieldtype);
    if (depth >= 0) {
      breakLevels = [...[0, 1].map((at) => breakLevels[at] ?? 0).slice(0, depth), given.permlevel];
      if (given.fieldtype !== 'Column Break') section = given.label ?? section;
      continue;
    }
    if (DECORATIONS.includes(given.fieldtype) || skipped.includes(given.fieldname)) continue;
    const type = typeOf(given, conversion);
    if (typeof type === 'string') {
      note(`${given.fieldname} is left out: ${type}.`);
      continue;
    }
    const fieldname = fieldnameFor(given.fieldname, source);
    if (fieldname !== given.fieldname) note(`${given.fieldname} is renamed ${fieldname}.`);
    const permLevel = levelOf(given, breakLevels.findLast(Boolean), conversion) || undefined;
    fields.set(given.fieldname, described({ fieldname, ...type, permLevel, section }, given, note));
  }
  for (const [text, applies] of UNENFORCED) {
    const names = source.fields.filter((field) => fields.has(field.fieldname) && applies(field));
    if (names.length > 0) note(`${text}: ${names.map((field) => field.fieldname).join(', ')}.`);
  }
  const empty = [...fields.values()].filter(
    (field) => field.readOnly && field.default === undefined,
  );
  if (empty.length > 0) {
    const names = empty.map(({ fieldname }) => fieldname).join(', ');
    note(`Read-only, and empty until you give them a formula or make them editable: ${names}.`);
  }
  return fields;
}

function inOrder({ fields, field_order: order }: FrappeDoctype): FrappeField[] {
  const place = ({ fieldname }: FrappeField): number =>
    order.includes(fieldname) ? order.indexOf(fieldname) : order.length;
  return fields.toSorted((a, b) => place(a) - place(b));
}

function fieldnameFor(given: string, source: FrappeDoctype): string {
  const isReserved = RESERVED.includes(given) || (source.istable && given === 'id');
  if (!isReserved && /^\p{L}[\p{L}\d_]{0,63}$/u.test(given)) return given;
  const position = source.fields.findIndex((field) => field.fieldname === given) + 1;
  let name = `field${position}_${given.replace(/[^\p{L}\d]+/gu, '_').replace(/^_/, '')}`.slice(
    0,
    50,
  );
  const taken = new Set(source.fields.map((field) => field.fieldname));
  while (taken.has(name)) name += '_';
  return name;
}

/** Or why it has none. */
function typeOf(
  { fieldname, fieldtype: theirs, options = '' }: FrappeField,
  { source, children, note }: Conversion,
): Pick<Field, 'fieldtype' | 'target' | 'options'> | string {
  const fieldtype = FIELD_TYPE_OF.get(theirs);
  const asText = (why: string) => {
    note(`${fieldname} is plain text: ${why}.`);
    return { fieldtype: 'Data' } as const;
  };
  if (!fieldtype) return `Keyward has no ${theirs} field`;
  if (source.istable && ['Table', 'Password'].includes(fieldtype)) {
    return `a row cannot hold a ${fieldtype}`;
  }
  switch (fieldtype) {
    case 'Select': {
      const choices = [...new Set(options.split('\n').map((line) => line.trim()))].filter(Boolean);
      return choices.length > 0 ? { fieldtype, options: choices } : asText('it lists no options');
    }
    case 'Link':
      if (options === 'DocType') return { fieldtype: 'Doctype' };
      if (!options || children.has(options)) return asText('it does not link to a document');
      return { fieldtype, target: keywardName(options) };
    case 'DynamicLink': {
      const holder = source.fields.find((field) => field.fieldname === options);
      return holder?.fieldtype === 'Link' && holder.options === 'DocType'
        ? { fieldtype, target: fieldnameFor(options, source) }
        : asText(`${quote(options)} is not a Link to DocType`);
    }
    case 'Table':
      return children.has(options)
        ? { fieldtype, target: keywardName(options) }
        : `its child doctype ${quote(options)} is not among the files. Restrictions cannot check the links in those rows, so add that file before you move documents`;
    default:
      return { fieldtype };
  }
}

function levelOf(given: FrappeField, ofSection: number | undefined, conversion: Conversion) {
  const { fieldname, permlevel, mask } = given;
  const level = permlevel || (ofSection ?? 0);
  if (mask || level >= LEVELS) {
    const why = mask ? 'is masked' : `is at level ${level}`;
    const closed = conversion.closedLevel;
    conversion.note(
      `${fieldname} ${why} in Frappe, so it is at level ${closed}, which no role has.`,
    );
    return closed;
  }
  if (level !== permlevel) conversion.note(`${fieldname} takes its section's level, ${level}.`);
  return level;
}

function described(typed: Field, given: FrappeField, note: Conversion['note']): Field {
  const isLink = typed.fieldtype === 'Link';
  const isFixed = given.read_only || given.fieldtype === 'Read Only';
  // Left empty, it would let every document through the restrictions on its type.
  const isNowTyped =
    isLink &&
    !given.ignore_user_permissions &&
    (isFixed || given.hidden) &&
    (given.fetch_from !== undefined || given.reqd);
  if (isNowTyped) {
    note(`${given.fieldname} must now be entered: Frappe fills it, and restrictions depend on it.`);
  }
  const field: Field = {
    ...typed,
    label: given.label,
    description: given.description?.replace(/(<[^<>]*>|\s)+/g, ' ').trim() || undefined,
    required: isNowTyped || (given.reqd && !given.hidden) || undefined,
    readOnly: (isFixed && !isNowTyped) || undefined,
    hidden: (given.hidden && !isNowTyped) || undefined,
    ignoreUserPermissions: (isLink && given.ignore_user_permissions) || undefined,
    allowOnSubmit: given.allow_on_submit || undefined,
    min: given.non_negative && NUMBER_TYPES.includes(typed.fieldtype) ? 0 : undefined,
  };
  if (given.default === undefined) return field;
  const initial = defaultOf(field, given.default);
  if (initial === false) return field;
  if (initial !== undefined && !faultInDefault({ ...field, default: initial })) {
    return { ...field, default: initial };
  }
  note(`${given.fieldname} loses its default, ${quote(given.default)}.`);
  return field;
}

function defaultOf({ fieldtype }: Field, given: string): Field['default'] {
  if (fieldtype === 'Check') return given === '1';
  if (fieldtype === 'Date') return given.toLowerCase();
  if (fieldtype === 'Time') return given.replace(/^(\d\d:\d\d):00$/, '$1');
  // Frappe looks these up, and the documents that a link names are not brought over.
  const isLookedUp = /^(:|__user$|user_fullname$)/.test(given);
  const isName = ['Link', 'DynamicLink', 'Doctype', 'AttachImage'].includes(fieldtype);
  return isLookedUp || isName ? undefined : given;
}
