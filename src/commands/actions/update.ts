import type { UserAccess } from '../../engine/access.ts';
import type { Doctype } from '../../engine/doctype.ts';
import { type Document, rowsOf } from '../../engine/document.ts';
import { viewOf } from '../../engine/view.ts';
import type { Conflict } from '../../errors/command-errors.ts';
import { fail } from '../../errors/failure.ts';
import type { UpdateCommand } from '../command.ts';
import type { Change, Context, TargetContext } from '../context.ts';
import { withFormulas } from '../formulas.ts';
import { Input } from '../input.ts';
import { refOf } from '../links.ts';
import { Merge } from '../merge.ts';
import { policyOf } from '../policies/index.ts';
import {
  findVisible,
  requireChangedLinks,
  requireFields,
  requireRight,
  settable,
} from '../rights.ts';
import { modified } from '../stamp.ts';
import { todayOf } from '../today.ts';
import { validate } from '../validate.ts';

export async function update(command: UpdateCommand, doctype: Doctype, context: TargetContext) {
  const { access, engine } = context;
  const policy = policyOf(doctype.name);
  const before = await findVisible(command, 'write', context);
  if (policy.authorize) await policy.authorize(before, 'update', context);
  else requireRight(access, 'write', before);
  if (before.docstatus === 2) fail('is-cancelled', refOf(before));
  if (before.docstatus === 1) requireRight(access, 'submit', before);

  const today = await todayOf(context.author, context.state, context.now);
  const input = new Input(doctype, context, today);
  const others = await context.othersSince(command.base);
  const merge = new Merge(engine.schema, input, before, others);
  for (const edit of command.edits) merge.apply(edit);
  input.confirm();

  // Rights come before conflicts, which show the stored values.
  const open = access.fields(policy.authorize ? 'read' : 'write', before);
  const writable = settable(access, doctype, open);
  requireFields(doctype, input.touched, writable);
  if (before.docstatus === 1) requireAllowedOnSubmit(command, doctype, input, context);
  if (merge.conflicts.length > 0) {
    const conflicts = merge.conflicts.map((conflict) => asSeen(conflict, access, before));
    fail('conflict', { ...refOf(before), conflicts });
  }

  const merged = modified(
    before,
    withFormulas(engine.schema, doctype, merge.result),
    context,
  ).after;
  const after = policy.prepare?.(merged, before, context) ?? merged;
  await policy.authorize?.(after, 'update', context);
  requireChangedLinks(access, { before, after, writable });
  await validate({ doctype, before, after, writable }, input, context);
  return [{ ...refOf(before), before, after }] satisfies Change[];
}

/** A column may allow it in the rows that are there; adding or removing rows needs the table's. */
function requireAllowedOnSubmit(
  command: UpdateCommand,
  doctype: Doctype,
  { touched }: Input,
  { engine }: Context,
): void {
  const changesRowsOf = (table: string): boolean =>
    command.edits.some(
      (edit) => edit.op !== 'set' && edit.op !== 'set-in-row' && edit.table === table,
    );
  const fields = engine.schema
    .paths(doctype)
    .filter(({ path, field }) => touched.has(path) && !field.allowOnSubmit)
    .filter(({ path, field }) => field.fieldtype !== 'Table' || changesRowsOf(path))
    .map(({ path }) => path);
  if (fields.length > 0) fail('fixed-after-submit', { ...refOf(command), fields });
}

/** A conflict over a whole row shows only the columns that the author may read. */
function asSeen(conflict: Conflict, access: UserAccess, stored: Document): Conflict {
  if (typeof conflict.theirs !== 'object' || conflict.theirs === null) return conflict;
  const row = rowsOf(viewOf(access, stored), conflict.field).find(({ id }) => id === conflict.row);
  return { ...conflict, theirs: row ?? null };
}
