import { diff } from '../../commands/diff.ts';
import { refOf } from '../../commands/links.ts';
import { splitValues } from '../../commands/split-values.ts';
import type { Doctype } from '../../engine/doctype.ts';
import { type Ref, textOf } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { SaveRequest } from '../api/documents.ts';
import type { Desk, OnSealed } from '../workspace/desk.ts';

/** Turns what a form holds into one command. */
export async function save(desk: Desk, request: SaveRequest, onSealed?: OnSealed): Promise<Ref> {
  const { original, values, replaces } = request;
  const problem = replaces === undefined ? undefined : desk.problem(replaces);
  const first = problem?.error?.code === 'name-taken' ? undefined : problem?.command;
  const doctype = desk.doctype(request.doctype);
  const { fields, secrets } = splitValues(doctype, values);
  requireOwnCommands(request);

  if (original?.name) {
    const ref = { doctype: doctype.name, name: original.name };
    const edits = diff(desk.schema, doctype, original, fields);
    const isUnchanged = edits.length === 0 && Object.keys(secrets).length === 0;
    if (isUnchanged && replaces === undefined) return ref;
    await desk.run(
      { type: 'update', ...ref, base: original.version ?? 0, edits },
      secrets,
      replaces,
      onSealed,
    );
    return ref;
  }
  const command = {
    type: 'create',
    doctype: doctype.name,
    // A name from a series may have been printed, so a correction keeps it.
    name: (doctype.series && first?.name) || newName(desk, doctype, textOf(values, 'name')),
    owner: textOf(values, 'owner'),
    ownerTeam: textOf(values, 'ownerTeam'),
    values: fields,
  } as const;
  await desk.run(command, secrets, replaces, onSealed);
  return refOf(command);
}

export function newName(desk: Desk, doctype: Doctype, typed = ''): string {
  if (doctype.series !== undefined) return desk.nextName(doctype.series);
  return doctype.name === 'User' ? typed.trim().toLowerCase() : typed.trim();
}

/** Submitting, assigning and renaming are commands of their own, which a save must not seem to do. */
function requireOwnCommands({ doctype, original, values }: SaveRequest): void {
  const keys = original?.name ? ['name', 'owner', 'ownerTeam', 'docstatus'] : ['docstatus'];
  const fields = keys.filter(
    (key) => values[key] !== undefined && (values[key] || null) !== (original?.[key] || null),
  );
  if (fields.length > 0) fail('field-forbidden', { doctype, fields });
}
