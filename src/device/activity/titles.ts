import type { Edited } from '../../commands/activity/entries.ts';
import type { Document, Values } from '../../engine/document.ts';
import type { Titles } from '../api/documents.ts';
import { titlesIn } from '../queries/titles.ts';
import type { Desk } from '../workspace/desk.ts';

export function usersIn(entries: readonly { by?: string; user?: string; reviewer?: string }[]) {
  return entries.flatMap(({ by, user, reviewer }) => [by, user, reviewer]);
}

/** The titles of some users, and of all that some edits link to, before and after. */
export function titlesInEntries(
  desk: Desk,
  entries: readonly (Edited & { doctype?: string })[],
  users: readonly (string | undefined)[],
): Promise<Titles> {
  const linking = entries.flatMap(({ doctype = '', edits = [] }) =>
    edits.flatMap((edit): Document[] => {
      const sides: Values[] =
        'field' in edit ? [edit.from, edit.to].map((value) => ({ [edit.field]: value })) : [];
      const rows = 'values' in edit ? { [edit.table]: [edit.values, ...sides] } : undefined;
      return (rows ? [rows] : sides).map((each) => ({ ...each, doctype, name: '' }));
    }),
  );
  const owned = [...new Set(users)].map((owner) => ({ doctype: 'User', name: '', owner }));
  return titlesIn(desk, [...linking, ...owned]);
}
