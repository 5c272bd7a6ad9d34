import type { Command, Edit } from '../../commands/command.ts';
import { pathOf } from '../../commands/conflicts.ts';
import { type Values, rowsOf } from '../../engine/document.ts';

/** Whether a path, such as `rate` or `items.rate`, may be shown. */
export type Shows = (path: string) => boolean;

/** A command without the stored values that it quotes, where they may not be shown. */
export function withoutQuotes(command: Command, shows: Shows): Command {
  if (command.type !== 'update') return command;
  const edits = command.edits.map((edit): Edit => {
    if (edit.op === 'remove-row') return { ...edit, from: columns(edit.table, edit.from, shows) };
    return 'from' in edit && !shows(pathOf(edit)) ? { ...edit, from: null } : edit;
  });
  return { ...command, edits };
}

/** A command without any trace of the fields that may not be shown. */
export function onlyShown(command: Command, shows: Shows): Command {
  if (command.type === 'create') {
    const values = Object.entries(command.values)
      .filter(([field]) => shows(field))
      .map(([field, value]) => [
        field,
        Array.isArray(value)
          ? rowsOf(command.values, field).map((row) => columns(field, row, shows))
          : value,
      ]);
    return { ...command, values: Object.fromEntries(values) };
  }
  if (command.type !== 'update') return command;
  const edits = command.edits
    .filter((edit) => shows(pathOf(edit)))
    .map((edit) =>
      edit.op === 'add-row' ? { ...edit, values: columns(edit.table, edit.values, shows) } : edit,
    );
  return withoutQuotes({ ...command, edits }, shows);
}

function columns(table: string, row: Values, shows: Shows): Values {
  const isShown = (column: string): boolean => column === 'id' || shows(`${table}.${column}`);
  return Object.fromEntries(Object.entries(row).filter(([column]) => isShown(column)));
}
