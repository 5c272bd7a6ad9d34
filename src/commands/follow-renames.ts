import type { Doctype, Field } from '../engine/doctype.ts';
import { type Ref, type Values, rowsOf } from '../engine/document.ts';
import { type Failure, failure } from '../errors/failure.ts';
import type { Command, Edit, UpdateCommand } from './command.ts';
import type { Change, Context } from './context.ts';
import { keyOf } from './links.ts';
import { type NameFor, relinked } from './relink.ts';

/** The names that a command's author wrote, by the key of the document that each led to. */
export type WrittenNames = Map<string, string>;

/** A command as its author would have written it, had they known of the renames since. */
export async function followRenames(
  command: Command,
  doctype: Doctype,
  context: Context,
  written?: WrittenNames,
): Promise<Command> {
  const nameFor: NameFor = async (ref) => {
    const name = (await namesOf(ref, context)).at(-1) ?? ref.name;
    written?.set(keyOf({ doctype: ref.doctype, name }), ref.name);
    return name;
  };
  const follow = async <Part extends Command>(part: Part, targets: Record<string, string>) => {
    const fields = Object.entries(targets).map(([fieldname, target]): Field => ({
      fieldname,
      fieldtype: 'Link',
      target,
    }));
    return { ...part, ...(await relinked(context.engine.schema, fields, { ...part }, nameFor)) };
  };
  const owners = { owner: 'User', ownerTeam: 'Team' };

  switch (command.type) {
    case 'create': {
      const values = await relinked(context.engine.schema, doctype.fields, command.values, nameFor);
      return { ...(await follow(command, owners)), values };
    }
    case 'update': {
      const moved = await follow(command, { name: doctype.name });
      return { ...moved, edits: await followEdits(moved, doctype, nameFor, context) };
    }
    case 'comment': {
      const mentions = command.mentions.map((name) => nameFor({ doctype: 'User', name }));
      const moved = await follow(command, { name: doctype.name });
      return { ...moved, mentions: await Promise.all(mentions) };
    }
    case 'unrestrict':
      return follow(command, { name: doctype.name, forValue: command.allow });
    default:
      return follow(command, { name: doctype.name, user: 'User', team: 'Team', ...owners });
  }
}

/** A refusal about something that the author may not see must not tell them its new name. */
export function inWrittenNames(error: Failure, written: WrittenNames): Failure {
  const nameOf = (ref: Ref): string => written.get(keyOf(ref)) ?? ref.name;
  switch (error.code) {
    case 'not-found':
      return failure(error.code, { ...error.details, name: nameOf(error.details) });
    case 'role-not-held':
      return failure(error.code, { role: nameOf({ doctype: 'Role', name: error.details.role }) });
    default:
      return error;
  }
}

/** What others did to a document since a version, under each name that it has had. */
export async function othersChanges(written: Ref, base: number, context: Context) {
  const names = await namesOf(written, context);
  const changes: Change[] = [];
  for (const name of names) {
    changes.push(...(await context.state.othersChanges({ doctype: written.doctype, name }, base)));
  }
  // Leaving a name is no deletion.
  return names.length > 1 ? changes.filter(({ before, after }) => before && after) : changes;
}

/** The name as written, then each that its document has taken since the author last read the log. */
async function namesOf(ref: Ref, { state, seen, author }: Context): Promise<string[]> {
  const names: string[] = [];
  let since = seen;
  for (let name: string | undefined = ref.name; name !== undefined;) {
    names.push(name);
    const place: Ref = { doctype: ref.doctype, name };
    const former = await state.formerName(place);
    if (!former || former.version <= since) break;
    // The author's own queued work may have taken the name that came free.
    if (names.length === 1 && (await state.get(place))?.createdBy === author) break;
    [name, since] = [former.renamedTo, former.version];
  }
  return names;
}

async function followEdits(
  command: UpdateCommand,
  doctype: Doctype,
  nameFor: NameFor,
  { engine: { schema }, state }: Context,
): Promise<Edit[]> {
  const stored = await state.get(command);
  // A dynamic link's doctype is in a field beside it, which the same command may change.
  const changed = new Map<string, Record<string, unknown>>();
  const placeOf = (edit: Edit): string => ('row' in edit ? `${edit.table}/${edit.row}` : '');
  for (const edit of command.edits) {
    if (edit.op !== 'set' && edit.op !== 'set-in-row') continue;
    changed.set(placeOf(edit), { ...changed.get(placeOf(edit)), [edit.field]: edit.to });
  }

  const edits: Edit[] = [];
  for (const edit of command.edits) {
    const table = doctype.fields.find((field) => 'table' in edit && field.fieldname === edit.table);
    const fields = table ? schema.childFields(table) : doctype.fields;
    if (edit.op === 'add-row') {
      edits.push({ ...edit, values: await relinked(schema, fields, edit.values, nameFor) });
    } else if (edit.op === 'set' || edit.op === 'set-in-row') {
      const link = fields.filter(({ fieldname }) => fieldname === edit.field);
      const follow = async (siblings: Values | undefined, value: unknown): Promise<unknown> =>
        (await relinked(schema, link, { ...siblings, [edit.field]: value }, nameFor))[edit.field];
      const old =
        edit.op === 'set' ? stored : rowsOf(stored, edit.table).find(({ id }) => id === edit.row);
      const to = await follow({ ...old, ...changed.get(placeOf(edit)) }, edit.to);
      edits.push({ ...edit, from: await follow(old, edit.from), to });
    } else {
      edits.push(edit);
    }
  }
  return edits;
}
