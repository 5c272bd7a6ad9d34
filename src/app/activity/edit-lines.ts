import type { TFunction } from 'i18next';
import type { Field, FieldEdit, Titles } from '../../client/index.ts';
import type { Wording } from '../i18n/wording.ts';

/** One edit in words. Where only one side is given, nothing was there before, or is there now. */
export interface EditLine {
  readonly place: string;
  readonly before?: string;
  readonly after?: string;
  /** What happened to a whole row or table. */
  readonly note?: string;
}

export interface Words {
  readonly t: TFunction;
  readonly wording: Wording;
  readonly titles: Titles;
}

const OWNER: Field = { fieldname: 'owner', fieldtype: 'Link', target: 'User' };

export function editLine(
  { t, wording, titles }: Words,
  doctype: string,
  edit: FieldEdit,
): EditLine {
  const sides = (path: string, { from, to }: { from: unknown; to: unknown }) => {
    const field = path === 'owner' ? OWNER : wording.fieldAt(doctype, path);
    const [before, after] = [from, to].map((value) => wording.value(field, value, { titles }));
    return { before: before || undefined, after: after || undefined };
  };
  if (edit.op === 'set')
    return { place: wording.path(doctype, edit.field), ...sides(edit.field, edit) };

  const table = wording.path(doctype, edit.table);
  if (edit.op === 'order-rows') return { place: table, note: t('activity.reordered') };
  const summary = wording.value(wording.fieldAt(doctype, edit.table), edit.values, { titles });
  const row = t('activity.row', { table, row: edit.row });
  if (edit.op === 'add-row') return { place: row, note: t('activity.added'), after: summary };
  if (edit.op === 'remove-row') return { place: row, note: t('activity.removed'), before: summary };

  const path = `${edit.table}.${edit.field}`;
  const [only, ...more] = Object.entries(edit.values);
  const named =
    only && more.length === 0
      ? wording.value(wording.fieldAt(doctype, `${edit.table}.${only[0]}`), only[1], { titles })
      : summary;
  const place = t('activity.inRow', {
    field: wording.path(doctype, path),
    row: named ? t('common.pair', { first: row, second: named }) : row,
  });
  return { place, ...sides(path, edit) };
}
