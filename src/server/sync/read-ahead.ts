import { fieldLinks, refOf } from '../../commands/links.ts';
import type { Hearing } from './judge.ts';
import type { Delivery } from './open-envelopes.ts';

/** The commands are not checked yet, and may name any number of documents. */
const MOST_LINKS = 500;

/** Spares each command of a push its own round trips to the database. It changes no result. */
export async function readAhead(hearing: Hearing, deliveries: readonly Delivery[]): Promise<void> {
  const { transaction, enrolment } = hearing;
  const { schema } = transaction.engine;
  const entries = deliveries.flatMap(({ entry }) => (entry && 'command' in entry ? [entry] : []));
  const ids = [...deliveries.map(({ id }) => id), ...entries.flatMap(({ dependsOn }) => dependsOn)];
  await transaction.outcomes.load(ids.map((id) => [enrolment, id]));

  const commands = entries.map(({ command }) => command);
  const links = commands.flatMap((command) =>
    command.type === 'create' ? fieldLinks(schema, { ...command.values, ...refOf(command) }) : [],
  );
  await transaction.readAhead(
    commands,
    links.slice(0, MOST_LINKS).map(({ to }) => to),
  );
}
