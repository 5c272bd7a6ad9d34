import { asDefinition } from '../doctypes/report-definition.ts';
import type { Doctype, Field } from '../engine/doctype.ts';
import type { Schema } from '../engine/schema.ts';
import { fail } from '../errors/failure.ts';
import { type Column, columnAt } from '../query/columns.ts';
import { type Matcher, matchersFor } from '../query/filter.ts';
import { isNumeric } from '../words/notation.ts';
import type { Period, ReportDefinition } from './report.ts';

export interface GroupColumn extends Column {
  readonly period: Period | undefined;
}

/** A definition that has been checked against the doctypes. */
export interface Plan {
  readonly definition: ReportDefinition;
  readonly doctype: Doctype;
  readonly matchers: readonly Matcher[];
  readonly groups: readonly GroupColumn[];
  readonly sums: readonly Column[];
  /** The child table whose rows are grouped or summed, if any. */
  readonly table: Field | undefined;
  /** Every field level that it uses, one bit each. */
  readonly levels: number;
}

const STANDARD_TARGETS: Partial<Record<string, string>> = {
  owner: 'User',
  createdBy: 'User',
  modifiedBy: 'User',
  ownerTeam: 'Team',
};

/** Takes a definition from outside, and refuses one that it cannot run. */
export function planOf(schema: Schema, given: unknown): Plan {
  const definition = (asDefinition(given) ?? refuse('it is no definition')) as ReportDefinition;
  const doctype = schema.get(definition.doctype);
  if (!doctype || doctype.isChild) fail('unknown-doctype', { doctype: definition.doctype });

  const groups = definition.groups.map(({ path, period }): GroupColumn => {
    const column = columnAt(schema, doctype, path);
    const { fieldtype } = column.field;
    if (fieldtype === 'Table' || fieldtype === 'AttachImage') refuse(`${path} makes no groups`);
    const isDate = fieldtype === 'Date' || fieldtype === 'Datetime';
    return { ...column, period: isDate ? (period ?? 'day') : undefined };
  });
  const sums = definition.sums.map((path) => columnAt(schema, doctype, path));
  for (const { path, field } of sums) {
    if (!isNumeric(field.fieldtype)) refuse(`${path} is no number`);
  }
  const [table, other] = new Set([...groups, ...sums].flatMap((column) => column.table ?? []));
  if (other) refuse(`the rows of ${table?.fieldname} and ${other.fieldname} do not pair up`);

  const matchers = matchersFor(schema, doctype, definition.filters);
  const columns = [...groups, ...sums, ...matchers.map(({ column }) => column)];
  const levels = columns.reduce((all, column) => all | column.levels, 1);
  return { definition, doctype, matchers, groups, sums, table, levels };
}

/** The doctype that a column's values name, where that is the same for them all. */
export function targetOf({ path, field }: Column): string | undefined {
  return field.fieldtype === 'Link' ? field.target : STANDARD_TARGETS[path];
}

function refuse(problem: string): never {
  return fail('report-invalid', { problem });
}
