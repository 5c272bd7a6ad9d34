import type { Doctype, Field } from '../../engine/doctype.ts';
import { STANDARD_KEYS } from '../../engine/document.ts';
import { type Problem, unknown } from '../../formats/problem.ts';

/** The keys that each kind of doctype has no use for. */
const NEVER_ON = {
  isChild: [
    'isSingle',
    'isSubmittable',
    'isTransaction',
    'openToRead',
    'parentField',
    'series',
    'subject',
    'permissions',
  ],
  isSingle: ['isSubmittable', 'isTransaction', 'parentField', 'series'],
} as const;

/** What is wrong with the keys of a doctype that describe it or name its fields. */
export function* problemsInDoctype(doctype: Doctype): Iterable<Problem> {
  for (const [kind, keys] of Object.entries(NEVER_ON)) {
    if (!doctype[kind as keyof typeof NEVER_ON]) continue;
    for (const key of keys.filter((each) => isSet(doctype[each]))) {
      yield { path: [key], message: `A doctype with ${kind} cannot have ${key}.` };
    }
  }
  if (doctype.rowKey && !doctype.isChild) {
    yield { path: ['rowKey'], message: 'Only a child has a rowKey.' };
  }
  yield* problemsInLists(doctype);
  yield* problemsInNamedFields(doctype);
}

function isSet(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

function* problemsInLists(doctype: Doctype): Iterable<Problem> {
  const known = [
    ...doctype.fields.filter(hasValue).map((field) => field.fieldname),
    ...(doctype.isChild ? [] : STANDARD_KEYS),
  ];
  for (const key of ['listFields', 'searchFields', 'rowKey'] as const) {
    for (const [index, name] of (doctype[key] ?? []).entries()) {
      if (known.includes(name)) continue;
      const type = doctype.fields.find((field) => field.fieldname === name)?.fieldtype;
      const message = type ? `A ${type} field cannot be in ${key}.` : unknown('field', name, known);
      yield { path: [key, index], message };
    }
  }
}

function* problemsInNamedFields(doctype: Doctype): Iterable<Problem> {
  const { fields, parentField, titleField, subject } = doctype;
  const needs = [
    {
      path: ['parentField'],
      name: parentField,
      fits: (field: Field) => isLinkTo(doctype.name, field),
      message: `A parent field is a Link to ${doctype.name}.`,
    },
    {
      path: ['titleField'],
      name: titleField,
      fits: (field: Field) => !field.permLevel && hasValue(field),
      message: 'A title is shown to all who may select, so it is a plain field at level 0.',
    },
    {
      path: ['subject', 'field'],
      name: subject?.field === 'name' ? undefined : subject?.field,
      fits: (field: Field) => !field.permLevel && isLinkTo('User', field),
      message: 'A subject is named by "name", or by a Link to User at level 0.',
    },
  ];
  for (const { path, name, fits, message } of needs) {
    if (name === undefined) continue;
    const field = fields.find((each) => each.fieldname === name);
    const names = fields.map((each) => each.fieldname);
    if (!field) yield { path, message: unknown('field', name, names) };
    else if (!fits(field)) yield { path, message };
  }
  // A device knows that a document is about its user only by reading it.
  if (subject && !subject.rights.includes('read')) {
    yield { path: ['subject', 'rights'], message: "A subject's rights include read." };
  }
}

function hasValue({ fieldtype }: Field): boolean {
  return fieldtype !== 'Table' && fieldtype !== 'Password';
}

function isLinkTo(doctype: string, field: Field): boolean {
  return field.fieldtype === 'Link' && field.target === doctype;
}
