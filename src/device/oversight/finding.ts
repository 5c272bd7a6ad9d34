import type { Command } from '../../commands/command.ts';
import { refOf } from '../../commands/links.ts';
import type { Document, Row } from '../../engine/document.ts';
import type { Check, Finding } from '../api/oversight.ts';
import { holdsAll } from '../calls/standing-in.ts';
import type { Desk } from '../workspace/desk.ts';

/** One check. It gives undefined where a partial answer would pass for a clean one. */
export type Finder<Kind extends Check> = (
  desk: Desk,
  /** What was last used, or made, at or before this time is old. */
  oldAt: number,
) => Promise<Finding<Kind>[] | undefined>;

/** Every user with their roles and activity, if this device holds that, and every team and role. */
export async function staffOf(desk: Desk): Promise<Document[] | undefined> {
  if (!['User', 'Team', 'Role'].every((doctype) => holdsAll(desk, doctype))) return undefined;
  const stranger = { doctype: 'User', name: '?' };
  if (!desk.access.fields('read', stranger).includes('roles')) return undefined;
  return desk.company.all('User');
}

export function setting(doc: Document, field: string, to: unknown): Command {
  const edit = { op: 'set', field, from: doc[field] ?? null, to } as const;
  return { type: 'update', ...refOf(doc), base: doc.version ?? 0, edits: [edit] };
}

export function removing(doc: Document, table: string, { id, ...from }: Row): Command {
  const edit = { op: 'remove-row', table, row: id, from } as const;
  return { type: 'update', ...refOf(doc), base: doc.version ?? 0, edits: [edit] };
}
