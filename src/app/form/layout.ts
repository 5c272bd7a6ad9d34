import type { Doctype, Field, OpenDocument } from '../../client/index.ts';
import type { Editable } from './edits.ts';

/** A field that the user gets to see. */
export interface Slot {
  readonly field: Field;
  /** `rate`, or `items.rate`. */
  readonly path: string;
  readonly isWritable: boolean;
  /** Of a Table. */
  readonly columns: readonly Slot[];
}

export interface Section {
  readonly heading: string | undefined;
  readonly slots: Slot[];
}

export function slotsOf(
  doctype: Doctype | undefined,
  opened: OpenDocument,
  doctypes: ReadonlyMap<string, Doctype>,
  prefix = '',
): Slot[] {
  return (doctype?.fields ?? []).flatMap((field) => {
    const path = prefix + field.fieldname;
    const isWritable = opened.writable.includes(path) && !field.formula;
    const isReadable = opened.readable.includes(path) && field.fieldtype !== 'Password';
    if (field.hidden || !(isWritable || isReadable)) return [];
    const child = field.fieldtype === 'Table' ? doctypes.get(field.target ?? '') : undefined;
    return { field, path, isWritable, columns: slotsOf(child, opened, doctypes, `${path}.`) };
  });
}

export function ledBy(slots: readonly Slot[], sections: readonly string[] = []): Slot[] {
  const first = sections.flatMap((each) => slots.filter(({ field }) => field.section === each));
  return [...new Set([...first, ...slots])];
}

/** What a new document asks for besides its fields: a typed name, and one of the user's teams. */
export function openingSlots(
  doctype: Doctype,
  teams: readonly string[],
  labels: { team: string; name: string },
) {
  const slot = (field: Field): Slot => ({
    field,
    path: field.fieldname,
    isWritable: true,
    columns: [],
  });
  return {
    name: doctype.series
      ? []
      : [slot({ fieldname: 'name', fieldtype: 'Data', label: labels.name, required: true })],
    team:
      teams.length > 1
        ? [
            slot({
              fieldname: 'ownerTeam',
              fieldtype: 'Select',
              label: labels.team,
              options: teams,
            }),
          ]
        : [],
  };
}

export function editableOf(slots: readonly Slot[]): Editable[] {
  return slots.flatMap(
    ({ field: { fieldname, fieldtype }, isWritable, columns }): Editable | [] => {
      const writable = columns
        .filter((column) => column.isWritable)
        .map(({ field }) => field.fieldname);
      if (!isWritable && writable.length === 0) return [];
      return fieldtype === 'Table'
        ? { fieldname, columns: writable }
        : { fieldname, isSecret: fieldtype === 'Password' };
    },
  );
}

/** A field that names no section stays in the one before it, or joins the first. */
export function sectionsOf(slots: readonly Slot[], first: string | undefined): Section[] {
  const sections: Section[] = [];
  for (const slot of slots) {
    const last = sections.at(-1);
    const heading = slot.field.section ?? (last ? last.heading : first);
    if (last && last.heading === heading) last.slots.push(slot);
    else sections.push({ heading, slots: [slot] });
  }
  return sections;
}

/** A DynamicLink means nothing once the field that holds its doctype has changed. */
export function emptiedBy(changed: Slot, siblings: readonly Slot[]): Record<string, null> {
  const links = siblings.filter(
    ({ field }) => field.fieldtype === 'DynamicLink' && field.target === changed.field.fieldname,
  );
  return Object.fromEntries(links.map(({ field }) => [field.fieldname, null]));
}
