import * as z from 'zod/mini';
import type { Failure } from '../../errors/failure.ts';
import { commandEntry } from '../../protocol/entry.ts';
import type { Problem } from '../../protocol/problem.ts';
import { count } from '../../protocol/scalars.ts';
import type { Transaction } from '../company/transaction.ts';
import type { Db, Tables } from '../storage/tables.ts';

type Row = Tables['outcomes'];

/** What is kept of a command that was not applied. It never includes the secrets. */
const keptSchema = z.extend(z.pick(commandEntry, { at: true, seen: true, command: true }), {
  dependsOn: commandEntry.shape.dependsOn,
  /** The session that it was made in, or last sent again from. */
  session: commandEntry.shape.session,
  lostSecrets: z.optional(z.boolean()),
  judgedAt: z.optional(count),
});

export type Kept = z.infer<typeof keptSchema>;

/** What became of one outbox entry. */
export interface Outcome extends Pick<
  Row,
  'enrolment' | 'id' | 'seq' | 'status' | 'at' | 'receipt'
> {
  /** Absent once it is applied, and when this server cannot read it. */
  readonly kept: Kept | undefined;
  readonly dependsOn: readonly string[];
  readonly error: Failure | undefined;
}

export const OPEN = ['refused', 'waiting', 'held'] as const;

export function isOpen({ status }: Outcome): boolean {
  return OPEN.some((open) => open === status);
}

function parseOutcome({ entry, error, ...row }: Row): Outcome {
  const kept = entry === null ? undefined : keptSchema.safeParse(JSON.parse(entry)).data;
  return {
    ...row,
    kept,
    dependsOn: kept?.dependsOn ?? [],
    error: error === null ? undefined : (JSON.parse(error) as Failure),
  };
}

export async function findOutcome({ outcomes }: Transaction, enrolment: string, id: string) {
  const row = await outcomes.get([enrolment, id]);
  return row && parseOutcome(row);
}

/** An enrolment's commands that are still to be settled, in the order they were made. */
export async function openOutcomes(db: Db, enrolment: string): Promise<Outcome[]> {
  const rows = await db
    .selectFrom('outcomes')
    .selectAll()
    .where('status', 'in', OPEN)
    .where('enrolment', '=', enrolment)
    .orderBy('seq')
    .execute();
  return rows.map(parseOutcome);
}

/** Text that changes whenever the open outcomes do, of one enrolment or of all. Empty for none. */
export async function openWork(db: Db, enrolment?: string): Promise<string> {
  const { open, last } = await db
    .selectFrom('outcomes')
    .select(({ fn }) => [fn.countAll().as('open'), fn.max('at').as('last')])
    .where('status', 'in', OPEN)
    .$if(enrolment !== undefined, (query) => query.where('enrolment', '=', enrolment ?? ''))
    .executeTakeFirstOrThrow();
  return Number(open) === 0 ? '' : `${open} ${last}`;
}

/** Without `content`, whatever was kept before stays. Once applied, the documents are the record. */
export async function storeOutcome(
  { outcomes }: Transaction,
  { enrolment, id, seq, status, at }: Pick<Row, 'enrolment' | 'id' | 'seq' | 'status' | 'at'>,
  { content, error }: { content?: unknown; error?: Failure } = {},
): Promise<void> {
  const known = await outcomes.get([enrolment, id]);
  const kept = (): string | null =>
    content === undefined ? (known?.entry ?? null) : jsonOf(content);
  await outcomes.put({
    ...(known ?? { enrolment, id, seq, receipt: null }),
    status,
    at,
    entry: status === 'applied' ? null : kept(),
    error: error ? JSON.stringify(withoutTheirs(error)) : null,
  });
}

export async function storeReceipt(
  { outcomes }: Transaction,
  { enrolment, id, receipt }: Pick<Row, 'enrolment' | 'id' | 'receipt'>,
): Promise<void> {
  const known = await outcomes.get([enrolment, id]);
  if (known) await outcomes.put({ ...known, receipt });
}

/** Only for an open outcome. The caller cuts it down to what its reader may see. */
export function asProblem({ id, status, at, kept, error }: Outcome): Problem {
  return {
    id,
    status: status as Problem['status'],
    at: kept?.at ?? at,
    command: kept?.command,
    error,
    dependsOn: kept?.dependsOn ?? [],
    judgedAt: kept?.judgedAt ?? 0,
    lostSecrets: kept?.lostSecrets ?? false,
  };
}

/** Other people's values are never kept with a refusal, which may outlast the right to read them. */
function withoutTheirs(error: Failure): Failure {
  if (error.code !== 'conflict') return error;
  const conflicts = error.details.conflicts.map((conflict) => ({ ...conflict, theirs: null }));
  return { ...error, details: { ...error.details, conflicts } };
}

/** What nests too deeply to be written out again is refused without its content. */
function jsonOf(content: unknown): string | null {
  try {
    return JSON.stringify(content);
  } catch {
    return null;
  }
}
