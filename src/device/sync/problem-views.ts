import type { Command } from '../../commands/command.ts';
import { against, pathOf } from '../../commands/conflicts.ts';
import { refOf } from '../../commands/links.ts';
import { wantedBy } from '../../commands/wanted.ts';
import type { Document } from '../../engine/document.ts';
import { viewOf } from '../../engine/view.ts';
import type { Conflict } from '../../errors/command-errors.ts';
import { dependantsOf } from '../../protocol/dependants.ts';
import type { Problem } from '../../protocol/problem.ts';
import type { Titles } from '../api/documents.ts';
import type { ProblemView, Remedy } from '../api/sync.ts';
import { titleOf, titlesIn } from '../queries/titles.ts';
import type { Desk } from '../workspace/desk.ts';

export async function problemViews(desk: Desk): Promise<ProblemView[]> {
  const { problems } = desk;
  const views: ProblemView[] = [];
  for (const problem of problems) {
    const doc = problem.command && (await seenDocument(desk, problem.command));
    const conflicts = doc ? await conflictsOf(desk, problem, doc) : [];
    views.push({
      ...problem,
      dependants: dependantsOf(problem.id, problems).map(({ id }) => id),
      conflicts,
      remedies: remediesFor(desk, problem, { doc, conflicts }),
      titles: await titlesFor(desk, problem.command),
    });
  }
  return views;
}

/** The titles of a command's document, and of all that it links to before and after. */
export async function titlesFor(desk: Desk, command: Command | undefined): Promise<Titles> {
  if (!command) return {};
  const doc = command.type === 'create' ? undefined : await seenDocument(desk, command);
  const wanted = { ...wantedBy(command, doc ?? {}), ...refOf(command) };
  const own = await titleOf(desk, doc ?? wanted);
  return {
    ...(await titlesIn(desk, doc ? [doc, wanted] : [wanted])),
    [`${command.doctype}/${command.name}`]: own,
  };
}

export async function seenDocument(desk: Desk, command: Command): Promise<Document | undefined> {
  const stored = await desk.company.get(command);
  return stored && viewOf(desk.access, stored);
}

/** Those that the server found, and any that have arisen since. None unless all can be shown. */
async function conflictsOf(desk: Desk, { command, error }: Problem, doc: Document) {
  if (command?.type !== 'update' || error?.code !== 'conflict') return [];
  const readable = desk.access.fields('read', doc);
  if (!command.edits.every((edit) => readable.includes(pathOf(edit)))) return [];
  const now = await desk.company.decide(command, {}, desk.now);
  const arisen = !now.ok && now.error.code === 'conflict' ? now.error.details.conflicts : [];
  const places = [...error.details.conflicts, ...arisen].map(
    (conflict) => [`${conflict.field} ${conflict.row}`, conflict] as const,
  );
  return against([...new Map(places).values()], doc);
}

function remediesFor(
  { access, schema }: Desk,
  { status, command, error }: Problem,
  { doc, conflicts }: { doc: Document | undefined; conflicts: readonly Conflict[] },
): Remedy[] {
  if (!command || status === 'waiting') return [];
  if (status === 'held') return ['retry'];
  // Sent again, it would fare no better: a request that is still open is back in the list.
  if (command.type === 'answer') return [];
  if (conflicts.length > 0) return ['choose'];
  const isTyped = schema.get(command.doctype)?.series === undefined;
  if (error?.code === 'name-taken' && isTyped) return ['rename', 'retry'];
  if (command.doctype === 'AccessRequest') return ['retry'];
  const hasForm =
    command.type === 'create'
      ? access.canAny('create', command.doctype)
      : command.type === 'update' && doc !== undefined && access.can('write', doc);
  return hasForm ? ['fix', 'retry'] : ['retry'];
}
