import { pathOf } from '../conflicts.ts';
import type { Edited, FieldEdit } from './entries.ts';

const VALUE_LENGTH = 200;

/** Bounds an entry for keeping on a device, and names each path that lost something by it. */
export function abridged<Entry extends Edited>(entry: Entry, editLimit: number): Entry {
  if (!entry.edits) return entry;
  const paths = new Set(entry.edits.slice(editLimit).map(pathOf));
  const clip = (path: string, value: unknown): unknown => {
    if (typeof value !== 'string' || value.length <= VALUE_LENGTH) return value;
    paths.add(path);
    return `${value.slice(0, VALUE_LENGTH).replace(/[\uD800-\uDBFF]$/, '')}…`;
  };
  const edits = entry.edits.slice(0, editLimit).map((edit): FieldEdit => {
    const path = pathOf(edit);
    return {
      ...edit,
      ...('field' in edit && { from: clip(path, edit.from), to: clip(path, edit.to) }),
      ...('values' in edit && {
        values: Object.fromEntries(
          Object.entries(edit.values).map(([key, value]) => [
            key,
            clip(`${edit.table}.${key}`, value),
          ]),
        ),
      }),
    };
  });
  return { ...entry, edits, ...(paths.size > 0 && { abridged: [...paths] }) };
}
