import { type Values, rowsOf } from '../engine/document.ts';
import type { Conflict } from '../errors/command-errors.ts';
import type { FieldEdit } from './activity/entries.ts';
import type { Edit, UpdateCommand } from './command.ts';

/** A conflict as it was shown, and whose value is to stand there. */
export interface Choice extends Conflict {
  readonly keep: 'mine' | 'theirs';
}

/** The same conflicts, against what a document holds now. Pass only what the viewer may read. */
export function against(conflicts: readonly Conflict[], view: Values | undefined): Conflict[] {
  return conflicts.map((conflict) => {
    const [field = '', column] = conflict.field.split('.');
    const row = rowsOf(view, field).find(({ id }) => id === conflict.row);
    const theirs = conflict.row === undefined ? view?.[field] : column ? row?.[column] : row;
    return { ...conflict, theirs: theirs ?? null };
  });
}

/** An update with its conflicts decided. Its other edits stay as they were. */
export function settled(
  command: UpdateCommand,
  choices: readonly Choice[],
  base: number,
): UpdateCommand {
  const edits = command.edits.flatMap((edit): Edit[] => {
    const choice = choices.find((each) => isAt(edit, each));
    if (!choice) return [edit];
    if (choice.keep === 'theirs') return [];
    if (edit.op !== 'set' && edit.op !== 'set-in-row') return [edit];
    if (edit.op === 'set' || choice.field !== edit.table) return [{ ...edit, from: choice.theirs }];
    // The row was removed. It comes back with what was typed into it, if that is enough for a row.
    const typed = command.edits.flatMap((each) =>
      each.op === 'set-in-row' && isAt(each, choice) ? [each] : [],
    );
    const values = Object.fromEntries(typed.map(({ field, to }) => [field, to]));
    return edit === typed[0] ? [{ op: 'add-row', table: edit.table, row: edit.row, values }] : [];
  });
  return { ...command, base, edits };
}

/** The path that an edit changes, such as `rate`, `items.rate` or `items`. */
export function pathOf(edit: Edit | FieldEdit): string {
  if (edit.op === 'set') return edit.field;
  return edit.op === 'set-in-row' ? `${edit.table}.${edit.field}` : edit.table;
}

export function isAt(edit: Edit, { field, row }: Pick<Conflict, 'field' | 'row'>): boolean {
  if (edit.op === 'order-rows') return false;
  if (edit.op === 'set') return row === undefined && field === edit.field;
  return row === edit.row && (field === edit.table || field === pathOf(edit));
}
