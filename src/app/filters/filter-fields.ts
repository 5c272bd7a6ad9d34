import type { TFunction } from 'i18next';
import type { Doctype, Field, Filter } from '../../client/index.ts';
import type { filters } from '../i18n/en/lists.ts';
import type { Wording } from '../i18n/wording.ts';
import { STATUSES } from '../list/document-badges.tsx';

export type Condition = keyof typeof filters.conditions;

export interface FilterField {
  readonly path: string;
  readonly text: string;
  readonly field: Field;
  /** Set where the value is one of a few. */
  readonly choices: readonly { readonly value: unknown; readonly text: string }[] | undefined;
}

const STANDARD: readonly Field[] = [
  { fieldname: 'docstatus', fieldtype: 'Int' },
  { fieldname: 'name', fieldtype: 'Data' },
  { fieldname: 'owner', fieldtype: 'Link', target: 'User' },
  { fieldname: 'ownerTeam', fieldtype: 'Link', target: 'Team' },
  { fieldname: 'createdBy', fieldtype: 'Link', target: 'User' },
  { fieldname: 'createdAt', fieldtype: 'Datetime' },
  { fieldname: 'modifiedAt', fieldtype: 'Datetime' },
];

const PRESENCE = ['set', 'not set'] as const;

/** The declared fields among `readable`, then those that every document has. */
export function filterFields(
  doctype: Doctype,
  readable: readonly string[],
  t: TFunction,
  wording: Wording,
): FilterField[] {
  const choicesOf = (field: Field): FilterField['choices'] => {
    if (field.fieldname === 'docstatus')
      return STATUSES.map((status, value) => ({ value, text: t(`docstatus.${status}`) }));
    const values = field.fieldtype === 'Check' ? [true, false] : field.options;
    return values?.map((value) => ({ value, text: wording.value(field, value) }));
  };
  const standard = STANDARD.filter(
    (each) => each.fieldname !== 'docstatus' || doctype.isSubmittable,
  );
  return [...readable, ...standard.map(({ fieldname }) => fieldname)].flatMap((path) => {
    const field =
      wording.fieldAt(doctype.name, path) ?? standard.find(({ fieldname }) => fieldname === path);
    if (!field || field.fieldtype === 'Table') return [];
    const [table = '', column] = path.split('.');
    const own = wording.path(doctype.name, path);
    const text = column
      ? t('common.pair', { first: wording.path(doctype.name, table), second: own })
      : own;
    return { path, text, field, choices: choicesOf(field) };
  });
}

/** The likeliest comes first. */
export function conditionsFor({ field, choices }: FilterField): [Condition, ...Condition[]] {
  if (field.fieldtype === 'Check') return ['='];
  if (field.fieldtype === 'AttachImage') return [...PRESENCE];
  if (choices || ['Link', 'Doctype'].includes(field.fieldtype))
    return ['=', '!=', 'in', 'not in', ...PRESENCE];
  if (field.fieldtype === 'Datetime') return ['>=', '<=', 'between', ...PRESENCE];
  if (['Data', 'Text', 'DynamicLink'].includes(field.fieldtype))
    return ['contains', 'not contains', '=', '!=', ...PRESENCE];
  return ['=', '!=', '>', '>=', '<', '<=', 'between', ...PRESENCE];
}

/** A filter as a person fills it in. */
export interface Phrase {
  readonly path: string;
  readonly condition: Condition;
  readonly values: readonly unknown[];
}

export function phraseOf([path, operator, value]: Filter): Phrase {
  if (operator !== 'is') return { path, condition: operator, values: [value].flat() };
  return { path, condition: value === 'set' ? 'set' : 'not set', values: [] };
}

export function filterOf({ path, condition, values }: Phrase): Filter {
  if (condition === 'set' || condition === 'not set') return [path, 'is', condition];
  return [path, condition, valueCount(condition) === 1 ? values[0] : values];
}

export function valueCount(condition: Condition): number {
  if (condition === 'set' || condition === 'not set') return 0;
  if (condition === 'in' || condition === 'not in') return Infinity;
  return condition === 'between' ? 2 : 1;
}

export function conditionText(
  t: TFunction,
  field: Field | undefined,
  condition: Condition,
): string {
  const isMoment = ['Date', 'Datetime', 'Time'].includes(field?.fieldtype ?? '');
  const isOrder =
    condition === '<' || condition === '<=' || condition === '>' || condition === '>=';
  return isMoment && isOrder
    ? t(`filters.moments.${condition}`)
    : t(`filters.conditions.${condition}`);
}
