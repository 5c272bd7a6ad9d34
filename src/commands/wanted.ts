import { type Row, type Values, rowsOf } from '../engine/document.ts';
import type { Command } from './command.ts';

/** What a document would hold if the command had its way everywhere. */
export function wantedBy(command: Command, doc: Values): Values {
  if (command.type === 'create') return { ...doc, ...command.values };
  if (command.type === 'assign') return { ...doc, ...command };
  const values: Record<string, unknown> = { ...doc };
  for (const edit of command.type === 'update' ? command.edits : []) {
    if (edit.op === 'set') {
      values[edit.field] = edit.to;
      continue;
    }
    const rows = new Map<string, Row>(rowsOf(values, edit.table).map((row) => [row.id, row]));
    const row = 'row' in edit ? rows.get(edit.row) : undefined;
    if (edit.op === 'add-row') rows.set(edit.row, { ...edit.values, id: edit.row });
    if (edit.op === 'remove-row') rows.delete(edit.row);
    if (edit.op === 'set-in-row' && row) rows.set(row.id, { ...row, [edit.field]: edit.to });
    const order = new Set([...(edit.op === 'order-rows' ? edit.rows : []), ...rows.keys()]);
    values[edit.table] = [...order].flatMap((id) => rows.get(id) ?? []);
  }
  return values;
}
