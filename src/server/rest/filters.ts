import { isValues } from '../../commands/relink.ts';
import type { Doctype } from '../../engine/doctype.ts';
import type { Schema } from '../../engine/schema.ts';
import { refuseQuery } from '../../query/columns.ts';
import { type Matcher, matchersFor } from '../../query/filter.ts';

/** Takes `[[field, operator, value]]`, or `{ field: value }` and `{ field: [operator, value] }`. */
export function parseFilters(schema: Schema, doctype: Doctype, given: unknown): Matcher[] {
  const conditions: unknown = isValues(given)
    ? Object.entries(given).map(([path, rest]) =>
        [path].concat(Array.isArray(rest) ? rest : ['=', rest]),
      )
    : given;
  if (!Array.isArray(conditions)) refuseQuery('filters must be a list or an object.');
  const filters = conditions.map((each: unknown) =>
    Array.isArray(each) && each.length === 4 ? inParent(doctype, each) : each,
  );
  return matchersFor(schema, doctype, filters);
}

/** A condition may start with the doctype that its field is in: the parent, or a child. */
function inParent(doctype: Doctype, [place, field, ...rest]: readonly unknown[]): unknown[] {
  if (place === doctype.name) return [field, ...rest];
  const table = doctype.fields.find((each) => each.fieldtype === 'Table' && each.target === place);
  if (!table || typeof field !== 'string')
    refuseQuery(`a filter names no part of ${doctype.name}.`);
  return [`${table.fieldname}.${field}`, ...rest];
}
