import { isSame, parseValue } from '../../commands/parse-value.ts';
import type { Doctype, Field } from '../../engine/doctype.ts';
import { type Row, type Values, rowsOf } from '../../engine/document.ts';
import type { Schema } from '../../engine/schema.ts';

/**
 * The wanted values as a form would hold them after being typed over a stored document. Each child
 * row takes the id of the stored row that it stands for, which so keeps the columns not in the file.
 */
export function ontoStored(schema: Schema, doctype: Doctype, stored: Values, wanted: Values) {
  const values = keepingLineEnds(stored, wanted);
  for (const table of doctype.fields) {
    const { fieldname, fieldtype } = table;
    if (fieldtype !== 'Table' || wanted[fieldname] === undefined) continue;
    const given = rowsOf(wanted, fieldname);
    const pairs = pairRows(schema, table, rowsOf(stored, fieldname), given);
    values[fieldname] = given.map((row, index) => {
      const old = pairs[index];
      return { ...keepingLineEnds(old ?? {}, row), id: old?.id ?? crypto.randomUUID() };
    });
  }
  return values;
}

/** A text file does not say which line ends its cells had. */
function keepingLineEnds(stored: Values, wanted: Values): Record<string, unknown> {
  const entries = Object.entries(wanted).map(([key, value]) => {
    const old = stored[key];
    return [key, typeof old === 'string' && old.replace(/\r\n?/g, '\n') === value ? old : value];
  });
  return Object.fromEntries(entries);
}

/** Never by position alone, which could hand one item's hidden cost to another. */
function pairRows(schema: Schema, table: Field, stored: readonly Row[], given: readonly Row[]) {
  const fields = schema.childFields(table);
  const rowKey = schema.get(table.target)?.rowKey;
  const agreeOn = (columns: readonly Field[]) => (row: Row, old: Row) =>
    columns.every((field) => {
      if (row[field.fieldname] === undefined && !rowKey) return true;
      const parsed = parseValue(field, row[field.fieldname] ?? field.default);
      return 'value' in parsed && isSame(parsed.value || null, old[field.fieldname] || null);
    });
  const links = fields.filter(({ fieldtype, required }) => fieldtype === 'Link' && required);
  const tests = rowKey
    ? [agreeOn(fields.filter(({ fieldname }) => rowKey.includes(fieldname)))]
    : [
        (row: Row, old: Row) => row.id === old.id,
        agreeOn(fields),
        ...(links.length > 0 ? [agreeOn(links)] : []),
      ];

  const free = new Set(stored);
  const pairs: (Row | undefined)[] = [];
  for (const fits of tests) {
    for (const [index, row] of given.entries()) {
      for (const old of pairs[index] ? [] : free) {
        if (!fits(row, old)) continue;
        pairs[index] = old;
        free.delete(old);
        break;
      }
    }
  }
  return pairs;
}
