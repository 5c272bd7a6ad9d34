import { type Fault, parseValue } from '../commands/parse-value.ts';
import type { Doctype, Field } from '../engine/doctype.ts';
import { type Values, isEmpty } from '../engine/document.ts';
import type { Schema } from '../engine/schema.ts';
import { fail } from '../errors/failure.ts';
import { fold } from '../formats/fold.ts';
import { type Column, columnAt, refuseQuery, valuesAt } from './columns.ts';
import { comparerFor } from './compare.ts';

export type Operator = keyof typeof OPERATORS;

/** The field may be a child's, as `items.rate`: then one row is enough. */
export type Filter = readonly [field: string, operator: Operator, value: unknown];

export interface Matcher {
  readonly column: Column;
  holds(view: Values): boolean;
}

type Test = (value: unknown) => boolean;

const MOST_FILTERS = 50;

const ordered =
  (accepts: (order: number) => boolean) =>
  (field: Field, given: unknown): Test => {
    const bound = operand(field, given) ?? refuseValue(field, { code: 'required' });
    const compare = comparerFor(field.fieldtype);
    return (value) => !isEmpty(value) && accepts(compare(value, bound));
  };

const not =
  (positive: (field: Field, given: unknown) => Test) =>
  (field: Field, given: unknown): Test => {
    const test = positive(field, given);
    return (value) => !test(value);
  };

const equals = (field: Field, given: unknown): Test => among(field, [given]);
const atLeast = ordered((order) => order >= 0);
const atMost = ordered((order) => order <= 0);

const OPERATORS = {
  '=': equals,
  '!=': not(equals),
  '<': ordered((order) => order < 0),
  '<=': atMost,
  '>': ordered((order) => order > 0),
  '>=': atLeast,
  in: among,
  'not in': not(among),
  contains,
  'not contains': not(contains),
  like,
  'not like': not(like),
  between,
  is,
};

/** Takes filters from outside, and refuses any that it does not understand. */
export function matchersFor(schema: Schema, doctype: Doctype, filters: unknown): Matcher[] {
  if (!Array.isArray(filters) || filters.length > MOST_FILTERS) {
    refuseQuery(`filters must be a list, of ${MOST_FILTERS} conditions at most.`);
  }
  return filters.map((filter: unknown) => {
    const [path, operator, value]: unknown[] =
      Array.isArray(filter) && filter.length === 3 ? filter : [];
    if (typeof path !== 'string' || typeof operator !== 'string') {
      refuseQuery('a filter must be [field, operator, value].');
    }
    const column = columnAt(schema, doctype, path);
    if (column.field.fieldtype === 'Table') refuseQuery(`filter on a column, as "${path}.column".`);
    const [, testFor] =
      Object.entries(OPERATORS).find(([name]) => name === operator.toLowerCase()) ??
      refuseQuery(`"${operator}" is not one of ${Object.keys(OPERATORS).join(', ')}.`);
    const test = testFor({ ...column.field, fieldname: path }, value);
    return { column, holds: (view) => valuesAt(column, view).some(test) };
  });
}

/** In the one form that it would be stored in, so that equal values are identical. */
function operand(field: Field, given: unknown): unknown {
  const parsed = parseValue({ ...field, min: undefined, max: undefined }, given);
  return 'value' in parsed ? parsed.value : refuseValue(field, parsed);
}

function refuseValue({ fieldname }: Field, fault: Fault): never {
  return fail('bad-filter', { mistakes: [{ field: fieldname, ...fault }] });
}

function among(field: Field, given: unknown): Test {
  const list: unknown = typeof given === 'string' ? given.split(',') : given;
  if (!Array.isArray(list)) refuseQuery('"in" takes a list.');
  const wanted = new Set(list.map((each) => operand(field, each)));
  return (value) => wanted.has(value);
}

function between(field: Field, given: unknown): Test {
  if (!Array.isArray(given) || given.length !== 2) refuseQuery('"between" takes [from, to].');
  const [isFrom, isUpTo] = [atLeast(field, given[0]), atMost(field, given[1])];
  return (value) => isFrom(value) && isUpTo(value);
}

function is(_field: Field, given: unknown): Test {
  if (given !== 'set' && given !== 'not set') refuseQuery('"is" takes "set" or "not set".');
  return (value) => isEmpty(value) === (given === 'not set');
}

function contains(field: Field, given: unknown): Test {
  if (typeof given !== 'string') refuseValue(field, { code: 'not-text' });
  const part = fold(given);
  return (value) => !isEmpty(value) && fold(String(value)).includes(part);
}

/** `%` stands for any text. It is no regular expression, which a caller could make run for ever. */
function like(_field: Field, given: unknown): Test {
  if (typeof given !== 'string') refuseQuery('"like" takes text.');
  const [first = '', ...rest] = fold(given).split('%');
  const last = rest.pop();
  // Each part uses up some of the text, so a long pattern costs no more than the text is long.
  const parts = rest.filter(Boolean);
  return (value) => {
    if (isEmpty(value)) return false;
    const text = fold(String(value));
    if (last === undefined) return text === first;
    let from = first.length;
    for (const part of parts) {
      const at = text.indexOf(part, from);
      if (at < 0) return false;
      from = at + part.length;
    }
    return text.startsWith(first) && text.slice(from).endsWith(last);
  };
}
