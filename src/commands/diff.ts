import type { Doctype, Field } from '../engine/doctype.ts';
import { type Values, rowsOf } from '../engine/document.ts';
import type { Schema } from '../engine/schema.ts';
import type { Edit } from './command.ts';
import { isSame, parseValue } from './parse-value.ts';

/** The edits that turn what someone saw into what they want. A field that is absent is left alone. */
export function diff(schema: Schema, doctype: Doctype, seen: Values, wanted: Values): Edit[] {
  const tables = doctype.fields.filter(
    (field) => field.fieldtype === 'Table' && wanted[field.fieldname] !== undefined,
  );
  return [
    ...changedValues(doctype.fields, seen, wanted).map((set): Edit => ({ op: 'set', ...set })),
    ...tables.flatMap((table) =>
      diffRows(table.fieldname, schema.childFields(table), seen, wanted),
    ),
  ];
}

function diffRows(table: string, columns: readonly Field[], seen: Values, wanted: Values): Edit[] {
  const before = new Map(rowsOf(seen, table).map((row) => [row.id, row]));
  const after = new Map(rowsOf(wanted, table).map((row) => [row.id, row]));
  const edits: Edit[] = [];
  for (const [row, { id: _id, ...from }] of before) {
    if (!after.has(row)) edits.push({ op: 'remove-row', table, row, from });
  }
  for (const [row, { id: _id, ...values }] of after) {
    const old = before.get(row);
    if (!old) edits.push({ op: 'add-row', table, row, values });
    for (const set of old ? changedValues(columns, old, values) : []) {
      edits.push({ op: 'set-in-row', table, row, ...set });
    }
  }
  const rows = [...after.keys()];
  const unordered = [...new Set([...before.keys(), ...rows])].filter((id) => after.has(id));
  if (rows.some((id, index) => id !== unordered[index])) {
    edits.push({ op: 'order-rows', table, rows });
  }
  return edits;
}

function changedValues(fields: readonly Field[], seen: Values, wanted: Values) {
  return fields.flatMap((field) => {
    const { fieldname, fieldtype, formula } = field;
    const to = wanted[fieldname];
    if (to === undefined || formula || fieldtype === 'Table' || fieldtype === 'Password') return [];
    // What was stored before the field's type or options changed may no longer parse.
    if (to === seen[fieldname]) return [];
    const parsed = parseValue(field, to);
    if ('value' in parsed && isSame(parsed.value, seen[fieldname])) return [];
    return [{ field: fieldname, from: seen[fieldname] ?? null, to }];
  });
}
