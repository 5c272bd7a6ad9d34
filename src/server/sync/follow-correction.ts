import type { Command } from '../../commands/command.ts';
import { isAt, pathOf } from '../../commands/conflicts.ts';
import { followRenames } from '../../commands/follow-renames.ts';
import { keyOf } from '../../commands/links.ts';
import { madeBy } from '../../commands/subject.ts';
import type { Ref } from '../../engine/document.ts';
import { type Hearing, record } from './judge.ts';
import type { Kept, Outcome } from './outcomes.ts';

/** Rewrites the commands that build on one, as their author would have had it been right at first. */
export async function followCorrection(
  hearing: Hearing,
  first: Kept,
  corrected: Kept,
  dependants: readonly Outcome[],
): Promise<void> {
  const [from, to] = [madeBy(first.command), madeBy(corrected.command)];
  for (const outcome of dependants) {
    if (!outcome.kept) continue;
    let command = rebased(outcome.kept.command, corrected.command);
    if (from && to && from.name !== to.name) command = await renamed(hearing, command, from, to);
    await record(hearing, outcome, outcome, { ...outcome.kept, command });
  }
}

/** Later edits of the very places whose conflict has been settled do not meet it again. */
function rebased(command: Command, corrected: Command): Command {
  if (command.type !== 'update' || corrected.type !== 'update') return command;
  if (keyOf(command) !== keyOf(corrected)) return command;
  const places = corrected.edits.flatMap((edit) => {
    if (edit.op === 'set') return [{ field: edit.field }];
    return edit.op === 'set-in-row' ? [{ field: pathOf(edit), row: edit.row }] : [];
  });
  const isCovered = command.edits.every((edit) => places.some((place) => isAt(edit, place)));
  return isCovered ? { ...command, base: Math.max(command.base, corrected.base) } : command;
}

/** Follows the new name as it would a rename, in a company where nothing else has happened. */
export async function renamed({ transaction }: Hearing, command: Command, from: Ref, to: Ref) {
  const { engine, now } = transaction;
  const doctype = engine.schema.get(command.doctype);
  if (!doctype) return command;
  const isOld = (ref: Ref): boolean => keyOf(ref) === keyOf(from);
  const state = {
    ...transaction.stateFor(''),
    get: async (ref: Ref) => (isOld(ref) ? undefined : transaction.get(ref)),
    formerName: async (ref: Ref) => (isOld(ref) ? { renamedTo: to.name, version: 1 } : undefined),
  };
  const nobody = { access: transaction.accessOf(null), author: '', seriesPart: '', secrets: {} };
  return followRenames(command, doctype, { ...nobody, state, engine, now, seen: 0 });
}
