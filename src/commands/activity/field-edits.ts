import type { Doctype, Field } from '../../engine/doctype.ts';
import { type Values, isEmpty, rowsOf } from '../../engine/document.ts';
import type { Schema } from '../../engine/schema.ts';
import type { FieldEdit } from './entries.ts';

const OWNERS: readonly Field[] = [
  { fieldname: 'owner', fieldtype: 'Link' },
  { fieldname: 'ownerTeam', fieldtype: 'Link' },
];

/** What a form would show as different, totals included. A picture is told only as there or not. */
export function editsBetween(
  schema: Schema,
  doctype: Doctype,
  before: Values,
  after: Values,
): FieldEdit[] {
  return [...doctype.fields, ...OWNERS].flatMap((field): FieldEdit[] =>
    field.fieldtype === 'Table'
      ? rowEdits(schema, field, before, after)
      : replacements([field], before, after).map((each) => ({ op: 'set', ...each })),
  );
}

function rowEdits(schema: Schema, field: Field, before: Values, after: Values): FieldEdit[] {
  const table = field.fieldname;
  const columns = schema.childFields(field);
  const key = schema.get(field.target)?.rowKey ?? [columns[0]?.fieldname];
  const naming = columns.filter(({ fieldname }) => key.includes(fieldname));
  const old = new Map(rowsOf(before, table).map((row) => [row.id, row]));
  const now = new Map(rowsOf(after, table).map((row) => [row.id, row]));
  const edits: FieldEdit[] = [];
  for (const [index, row] of [...old.values()].entries()) {
    if (now.has(row.id)) continue;
    edits.push({ op: 'remove-row', table, row: index + 1, values: filled(columns, row) });
  }
  for (const [index, row] of [...now.values()].entries()) {
    const place = { table, row: index + 1 };
    const was = old.get(row.id);
    if (!was) edits.push({ op: 'add-row', ...place, values: filled(columns, row) });
    for (const each of was ? replacements(columns, was, row) : []) {
      edits.push({ op: 'set-in-row', ...place, values: filled(naming, row), ...each });
    }
  }
  const kept = [...old.keys()].filter((id) => now.has(id));
  const isMoved = [...now.keys()].filter((id) => old.has(id)).some((id, at) => id !== kept[at]);
  return isMoved ? [...edits, { op: 'order-rows', table }] : edits;
}

function replacements(fields: readonly Field[], before: Values, after: Values) {
  return fields.flatMap((field) => {
    const [from, to] = [valueOf(field, before), valueOf(field, after)];
    if (from === to || field.fieldtype === 'Password' || (field.hidden && field.formula)) return [];
    const told = (value: unknown) => (field.fieldtype === 'AttachImage' && value ? true : value);
    return [{ field: field.fieldname, from: told(from), to: told(to) }];
  });
}

function filled(columns: readonly Field[], row: Values): Values {
  return Object.fromEntries(replacements(columns, {}, row).map(({ field, to }) => [field, to]));
}

function valueOf({ fieldname }: Field, values: Values): unknown {
  const value = values[fieldname];
  return isEmpty(value) || value === false ? null : value;
}
