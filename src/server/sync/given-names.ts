/**
 * A reviewer may apply a new document under another name while its author's device, knowing nothing
 * of that, goes on working under the old one, which may well be a stranger's document.
 */
import type { Command } from '../../commands/command.ts';
import { madeBy } from '../../commands/subject.ts';
import type { Tables } from '../storage/tables.ts';
import { renamed } from './follow-correction.ts';
import type { Hearing } from './judge.ts';
import type { Kept } from './outcomes.ts';

/** Notes the new name, if there is one, against a command and all that build on it so far. */
export async function noteGivenName(
  hearing: Hearing,
  [written, applied]: readonly [Command, Command],
  commands: readonly string[],
): Promise<void> {
  const [from, to] = [madeBy(written), madeBy(applied)];
  if (!from || !to || from.name === to.name) return;
  const { enrolment, transaction } = hearing;
  const { position } = transaction.head;
  for (const id of commands)
    await note(hearing, { enrolment, id, ...from, given: to.name, position });
}

/** A command that has just arrived, as its author would have written it had they known. */
export async function followGivenNames(hearing: Hearing, id: string, kept: Kept): Promise<Kept> {
  if (kept.dependsOn.length === 0) return kept;
  const { transaction, enrolment } = hearing;
  const given = await transaction.remember('given_names', enrolment, () =>
    transaction.db
      .selectFrom('given_names')
      .selectAll()
      .where('enrolment', '=', enrolment)
      .execute(),
  );
  const names = given.filter(({ position }) => position > kept.seen);
  let { command } = kept;
  for (const name of names.filter((each) => kept.dependsOn.includes(each.id))) {
    command = await renamed(hearing, command, name, { ...name, name: name.given });
    await note(hearing, { ...name, id });
  }
  return { ...kept, command };
}

async function note({ transaction }: Hearing, name: Tables['given_names']): Promise<void> {
  await transaction.db
    .insertInto('given_names')
    .values(name)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
