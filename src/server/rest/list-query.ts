import type { Doctype } from '../../engine/doctype.ts';
import type { Document, Values } from '../../engine/document.ts';
import type { Schema } from '../../engine/schema.ts';
import { compareNames } from '../../protocol/name-order.ts';
import { columnAt, plainColumnAt, refuseQuery, valuesAt } from '../../query/columns.ts';
import { orderFor } from '../../query/compare.ts';
import { parseFilters } from './filters.ts';

export interface ListQuery {
  readonly right: 'read' | 'select';
  readonly matches: (view: Values) => boolean;
  /** Undefined for the order of names, in which documents are stored. */
  readonly order: ((a: Document, b: Document) => number) | undefined;
  /** The only keys that the reply and the order need; undefined for all. */
  readonly needs: readonly string[] | undefined;
  readonly fields: readonly string[] | undefined;
  readonly after: string;
  readonly start: number;
  readonly length: number;
}

export const PAGE = { usual: 20, longest: 1_000, deepest: 10_000 } as const;

/** What each parameter of a list means. The OpenAPI document is made from this. */
export const LIST_PARAMETERS = {
  fields: 'A JSON list of fieldnames, or ["*"]. By default ["name"].',
  filters: 'JSON: [[field, operator, value], …] or { field: value }. All must hold.',
  or_filters: 'As filters, but one is enough.',
  order_by: 'Such as "postingDate desc, name". By default, the name.',
  limit_start: `How many documents to skip, up to ${PAGE.deepest}.`,
  limit_page_length: `From 1 to ${PAGE.longest}; ${PAGE.usual} by default.`,
  limit: 'The same as limit_page_length.',
  after: 'Only names after this one: the way to page through a long list.',
  right: '"read" by default. With "select", also what the caller sees only the name and title of.',
};

type Given = Partial<Record<keyof typeof LIST_PARAMETERS, string>>;

export function parseListQuery(schema: Schema, doctype: Doctype, given: Given): ListQuery {
  // A misspelt filter must not pass for no filter.
  const unknown = Object.keys(given).find((key) => !Object.hasOwn(LIST_PARAMETERS, key));
  if (unknown !== undefined) refuseQuery(`there is no parameter "${unknown}".`);
  const { right = 'read', after = '' } = given;
  if (right !== 'read' && right !== 'select') refuseQuery('right must be "read" or "select".');
  if (after.includes('\0')) refuseQuery('after must be a name.');

  const all = parseFilters(schema, doctype, json(given, 'filters') ?? []);
  const any = parseFilters(schema, doctype, json(given, 'or_filters') ?? []);
  const fields = parseFields(schema, doctype, json(given, 'fields') ?? ['name']);
  const keys = (given.order_by ?? 'name').split(',').map((key) => sortKey(schema, doctype, key));
  const isStoredOrder = keys[0]?.name === 'name' && keys[0].sign === 1;
  const lengthKey = given.limit_page_length === undefined ? 'limit' : 'limit_page_length';
  return {
    right,
    matches: (view) =>
      all.every(({ holds }) => holds(view)) &&
      (any.length === 0 || any.some(({ holds }) => holds(view))),
    order: isStoredOrder
      ? undefined
      : (a, b) => keys.reduce((order, key) => order || key.order(a, b), 0),
    needs: fields && [...fields, ...keys.map(({ name }) => name)],
    fields,
    after,
    start: whole(given, 'limit_start', 0, PAGE.deepest) ?? 0,
    length: whole(given, lengthKey, 1, PAGE.longest) ?? PAGE.usual,
  };
}

function json(given: Given, key: keyof Given): unknown {
  const text = given[key];
  try {
    return text ? JSON.parse(text) : undefined;
  } catch {
    return refuseQuery(`${key} is not valid JSON.`);
  }
}

function whole(given: Given, key: keyof Given, min: number, max: number): number | undefined {
  const text = given[key];
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  return refuseQuery(`${key} must be a whole number from ${min} to ${max}.`);
}

function parseFields(schema: Schema, doctype: Doctype, given: unknown): string[] | undefined {
  if (!Array.isArray(given) || !given.every((each) => typeof each === 'string')) {
    refuseQuery('fields must be a list of fieldnames.');
  }
  if (given.includes('*')) return undefined;
  for (const path of given) {
    const { table } = columnAt(schema, doctype, path);
    if (table) refuseQuery(`ask for the whole table, as "${table.fieldname}".`);
  }
  return given;
}

/** Names keep the order that they are stored in, which `after` pages by. */
function sortKey(schema: Schema, doctype: Doctype, text: string) {
  const [, name = '', direction = 'asc'] =
    /^(\S+)(?: +(asc|desc))?$/i.exec(text.trim()) ??
    refuseQuery('order_by must be like "postingDate desc, name".');
  const column = plainColumnAt(schema, doctype, name);
  const sign = direction.toLowerCase() === 'desc' ? -1 : 1;
  const compare = orderFor(column.field.fieldtype, sign < 0);
  const order = (a: Document, b: Document): number =>
    name === 'name'
      ? sign * compareNames(a.name, b.name)
      : compare(valuesAt(column, a)[0], valuesAt(column, b)[0]);
  return { name, sign, order };
}
