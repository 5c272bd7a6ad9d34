import Big from 'big.js';
import type { Doctype, Field, Formula } from '../engine/doctype.ts';
import { type Values, isEmpty, rowsOf } from '../engine/document.ts';
import type { Schema } from '../engine/schema.ts';

/** Recomputes every formula, rows before their parent and in the order of the fields. */
export function withFormulas<Given extends Values>(
  schema: Schema,
  doctype: Doctype,
  values: Given,
): Given {
  const result: Record<string, unknown> = { ...values };
  for (const table of doctype.fields) {
    const columns = schema.childFields(table);
    if (values[table.fieldname] === undefined || !columns.some((field) => field.formula)) continue;
    result[table.fieldname] = rowsOf(values, table.fieldname).map((row) =>
      compute(columns, { ...row }),
    );
  }
  return compute(doctype.fields, result) as Given;
}

function compute(fields: readonly Field[], values: Record<string, unknown>): Values {
  for (const field of fields) {
    if (field.formula) values[field.fieldname] = evaluate(field, field.formula, values);
  }
  return values;
}

function evaluate(field: Field, formula: Formula, values: Values): unknown {
  if ('join' in formula) {
    const parts = formula.join.map((name) => values[name]).filter((part) => !isEmpty(part));
    return parts.join(' ') || undefined;
  }
  const total =
    'sum' in formula
      ? sum(values, formula.sum)
      : formula.multiply.reduce((product, name) => product.times(decimal(values[name])), Big(1));
  return field.fieldtype === 'Currency' ? total.round(2).toFixed(2) : total.toNumber();
}

function sum(values: Values, path: string): Big {
  const [table = '', column = ''] = path.split('.');
  return rowsOf(values, table).reduce((total, row) => total.plus(decimal(row[column])), Big(0));
}

/** A form asks for totals while a number is half typed; that counts as nothing. */
function decimal(value: unknown): Big {
  const text = String(value).trim();
  return /^-?(\d+\.?\d*|\.\d+)(e-?\d{1,2})?$/.test(text) ? Big(text) : Big(0);
}
