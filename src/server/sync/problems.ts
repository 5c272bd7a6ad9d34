import type { Failure } from '../../errors/failure.ts';
import { entrySchema } from '../../protocol/entry.ts';
import type { Problem } from '../../protocol/pull.ts';
import type { Db } from '../storage/tables.ts';

/** An enrolment's commands that were not applied, with their content, in the order they were made. */
export async function problemsOf(db: Db, enrolment: string): Promise<Problem[]> {
  const rows = await db
    .selectFrom('outcomes')
    .select(['id', 'status', 'at', 'entry', 'error'])
    .where('status', 'in', ['refused', 'waiting', 'held'])
    .where('enrolment', '=', enrolment)
    .orderBy('seq')
    .$narrowType<{ status: Problem['status'] }>()
    .execute();
  return rows.map(({ entry, error, ...row }) => ({
    ...row,
    command: entrySchema.safeParse(JSON.parse(entry ?? 'null')).data?.command,
    error: error === null ? undefined : (JSON.parse(error) as Failure),
  }));
}
