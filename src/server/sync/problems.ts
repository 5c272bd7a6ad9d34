import type { UserAccess } from '../../engine/access.ts';
import type { Problem } from '../../protocol/problem.ts';
import { getDocument } from '../storage/documents.ts';
import type { Db } from '../storage/tables.ts';
import { asProblem, openOutcomes } from './outcomes.ts';
import { withoutQuotes } from './readable.ts';

/**
 * An enrolment's commands that were not applied, in the order they were made. What the author typed
 * stays theirs; what they typed it over is sent only while they may still read it.
 */
export async function problemsOf(db: Db, enrolment: string, access: UserAccess) {
  const problems: Problem[] = [];
  for (const problem of (await openOutcomes(db, enrolment)).map(asProblem)) {
    const { command } = problem;
    const doc = command?.type === 'update' ? await getDocument(db, command) : undefined;
    const readable = doc ? access.fields('read', doc) : [];
    problems.push({
      ...problem,
      command: command && withoutQuotes(command, (path) => readable.includes(path)),
    });
  }
  return problems;
}
