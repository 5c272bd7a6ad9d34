import { parseValue } from '../../commands/parse-value.ts';
import { isValues } from '../../commands/relink.ts';
import type { Doctype, Field } from '../../engine/doctype.ts';
import { type Values, isEmpty } from '../../engine/document.ts';
import type { Schema } from '../../engine/schema.ts';
import { describeMistake } from '../../errors/mistake.ts';
import { fold } from '../../formats/fold.ts';
import { columnAt, compare, refuseQuery, valuesAt } from './columns.ts';

export type Filter = (view: Values) => boolean;

type Test = (value: unknown) => boolean;

const MOST_FILTERS = 50;

const ordered =
  (accepts: (order: number) => boolean) =>
  (field: Field, given: unknown): Test => {
    const bound = operand(field, given) ?? refuseQuery(`${field.fieldname} needs a value.`);
    return (value) => !isEmpty(value) && accepts(compare(field, value, bound));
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

export const OPERATORS = new Map(
  Object.entries({
    '=': equals,
    '!=': not(equals),
    '<': ordered((order) => order < 0),
    '<=': atMost,
    '>': ordered((order) => order > 0),
    '>=': atLeast,
    in: among,
    'not in': not(among),
    like,
    'not like': not(like),
    between,
    is,
  }),
);

/** Takes `[[field, operator, value]]`, or `{ field: value }` and `{ field: [operator, value] }`. */
export function parseFilters(schema: Schema, doctype: Doctype, given: unknown): Filter[] {
  const conditions: unknown = isValues(given)
    ? Object.entries(given).map(([path, rest]) =>
        [path].concat(Array.isArray(rest) ? rest : ['=', rest]),
      )
    : given;
  if (!Array.isArray(conditions) || conditions.length > MOST_FILTERS) {
    refuseQuery(`filters must be a list or an object, of ${MOST_FILTERS} conditions at most.`);
  }
  return conditions.map((condition: unknown) => {
    const parts: readonly unknown[] = Array.isArray(condition) ? condition : [];
    const [path, operator, value] = parts.length === 4 ? inParent(doctype, parts) : parts;
    if (
      ![3, 4].includes(parts.length) ||
      typeof path !== 'string' ||
      typeof operator !== 'string'
    ) {
      refuseQuery('a filter must be [field, operator, value].');
    }
    const column = columnAt(schema, doctype, path);
    if (column.field.fieldtype === 'Table') refuseQuery(`filter on a column, as "${path}.column".`);
    const testFor =
      OPERATORS.get(operator.toLowerCase()) ??
      refuseQuery(`"${operator}" is not one of ${[...OPERATORS.keys()].join(', ')}.`);
    const test = testFor(column.field, value);
    return (view) => valuesAt(column, view).some(test);
  });
}

/** A condition may start with the doctype that its field is in: the parent, or a child. */
function inParent(doctype: Doctype, [place, field, ...rest]: readonly unknown[]): unknown[] {
  if (place === doctype.name) return [field, ...rest];
  const table = doctype.fields.find((each) => each.fieldtype === 'Table' && each.target === place);
  if (!table || typeof field !== 'string')
    refuseQuery(`a filter names no part of ${doctype.name}.`);
  return [`${table.fieldname}.${field}`, ...rest];
}

/** In the one form that it would be stored in, so that equal values are identical. */
function operand({ fieldname, fieldtype, options }: Field, given: unknown): unknown {
  const parsed = parseValue({ fieldname, fieldtype, options }, given);
  if ('value' in parsed) return parsed.value;
  return refuseQuery(`in a filter, ${describeMistake({ field: fieldname, ...parsed })}.`);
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

/** `%` stands for any text. It is no regular expression, which a caller could make run for ever. */
function like(_field: Field, given: unknown): Test {
  if (typeof given !== 'string') refuseQuery('"like" takes text.');
  const [first = '', ...parts] = fold(given).split('%');
  const last = parts.pop();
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
