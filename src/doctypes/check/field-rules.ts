import type { Doctype, Field, FieldType } from '../../engine/doctype.ts';
import type { Schema } from '../../engine/schema.ts';
import { type Problem, quote, repeats, under, unknown } from '../../formats/problem.ts';
import { NUMBER_TYPES, problemsInFormula } from './formula-rules.ts';

/** The keys that mean something on some field types only. */
const ONLY_FOR = new Map<keyof Field, readonly FieldType[]>([
  ['target', ['Link', 'DynamicLink', 'Table']],
  ['options', ['Select']],
  ['min', NUMBER_TYPES],
  ['max', NUMBER_TYPES],
]);

export function* problemsInFields(doctype: Doctype, schema: Schema): Iterable<Problem> {
  for (const index of repeats(doctype.fields, (field) => field.fieldname)) {
    yield { path: ['fields', index, 'fieldname'], message: 'An earlier field has this name.' };
  }
  for (const [index, field] of doctype.fields.entries()) {
    yield* under(
      ['fields', index],
      [...problemsInField(field, doctype, schema), ...problemsInFormula(field, doctype, schema)],
    );
  }
}

function* problemsInField(field: Field, doctype: Doctype, schema: Schema): Iterable<Problem> {
  const { fieldname, fieldtype, options = [], min = -Infinity, max = Infinity } = field;
  const faults: Partial<Record<keyof Field, string | false | undefined>> = {
    fieldname: doctype.isChild && fieldname === 'id' && '"id" is reserved: every row has it.',
    fieldtype:
      doctype.isChild &&
      (fieldtype === 'Table' || fieldtype === 'Password') &&
      `A child cannot have a ${fieldtype} field.`,
    target: faultInTarget(field, doctype, schema),
    options: fieldtype === 'Select' && options.length === 0 && 'A Select needs options.',
    max: max < min && 'This is less than min.',
    default: faultInDefault(field),
  };
  for (const [key, types] of ONLY_FOR) {
    if (field[key] !== undefined && !types.includes(fieldtype)) {
      faults[key] = `A ${fieldtype} field takes no ${key}.`;
    }
  }
  for (const [key, message] of Object.entries(faults)) {
    if (message) yield { path: [key], message };
  }
}

/** A Link may name a doctype that is absent: restrictions need only its values. */
function faultInTarget({ fieldtype, target }: Field, doctype: Doctype, schema: Schema) {
  if (!ONLY_FOR.get('target')?.includes(fieldtype)) return undefined;
  if (target === undefined) return `A ${fieldtype} needs a target.`;
  if (fieldtype === 'DynamicLink') {
    const holders = doctype.fields.filter((field) => field.fieldtype === 'Doctype');
    const names = holders.map((field) => field.fieldname);
    return names.includes(target) ? undefined : unknown('Doctype field', target, names);
  }
  const found = schema.get(target);
  if (fieldtype === 'Link') {
    return found?.isChild ? `${target} is a child, so nothing can link to it.` : undefined;
  }
  if (found) return found.isChild ? undefined : `A Table holds a child, and ${target} is not one.`;
  const children = schema.doctypes.filter((each) => each.isChild).map((each) => each.name);
  return unknown('child doctype', target, children);
}

export function faultInDefault({
  fieldtype,
  default: initial,
  options = [],
  formula,
  ...field
}: Field) {
  if (initial === undefined) return undefined;
  if (formula) return 'A formula takes no default.';
  if (fieldtype === 'Table' || fieldtype === 'Password') return `A ${fieldtype} takes no default.`;
  if (fieldtype === 'Select') {
    return options.includes(String(initial)) ? undefined : unknown('option', initial, options);
  }
  const { min = -Infinity, max = Infinity } = field;
  const isInRange = Number(initial) >= min && Number(initial) <= max;
  const fits =
    fieldtype === 'Check'
      ? typeof initial === 'boolean'
      : (PATTERNS.get(fieldtype)?.test(String(initial)) ?? typeof initial === 'string') &&
        (!NUMBER_TYPES.includes(fieldtype) || isInRange);
  return fits ? undefined : `${quote(initial)} is not a value that this ${fieldtype} field takes.`;
}

const DECIMAL = /^-?\d+(\.\d+)?$/;

const PATTERNS = new Map<FieldType, RegExp>([
  ['Int', /^-?\d+$/],
  ['Float', DECIMAL],
  ['Currency', DECIMAL],
  ['Date', /^(today|\d{4}-\d\d-\d\d)$/],
  ['Datetime', /^\d{4}-\d\d-\d\dT\d\d:\d\d/],
  ['Time', /^\d\d:\d\d$/],
]);
