import type { Db } from '../storage/tables.ts';
import type { Company } from './company.ts';
import { Turnstile } from './turnstile.ts';

export interface Waiting<Question, Answer> {
  readonly question: Question;
  resolve(answer: Answer): void;
  reject(error: unknown): void;
}

/** It must settle each one. Calling `admitNext` lets the next batch start before this one ends. */
type Answerer<Question, Answer> = (
  company: Company,
  batch: readonly Waiting<Question, Answer>[],
  admitNext: () => void,
) => Promise<void>;

const MOST_TOGETHER = 25;

/**
 * One change wakes many devices at once. The questions that come while a batch is being answered
 * form the next, so a busy server makes fewer queries for each. None joins a batch that has begun,
 * so no answer is older than its question.
 */
export function together<Question, Answer>(answerer: Answerer<Question, Answer>) {
  type Batch = Waiting<Question, Answer>[];
  const queues = new WeakMap<Company, { turnstile: Turnstile; open?: Batch }>();

  return (company: Company, question: Question): Promise<Answer> =>
    new Promise((resolve, reject) => {
      const queue = queues.get(company) ?? { turnstile: new Turnstile(), open: undefined };
      queues.set(company, queue);
      const waiting = { question, resolve, reject };
      if (queue.open && queue.open.length < MOST_TOGETHER) return void queue.open.push(waiting);
      const batch = (queue.open = [waiting]);
      void queue.turnstile.enter().then((admitNext) => {
        if (queue.open === batch) queue.open = undefined;
        return answerer(company, batch, admitNext)
          .catch((error: unknown) => batch.forEach((each) => each.reject(error)))
          .finally(admitNext);
      });
    });
}

/** Finds a row by its key, with one query for all who ask together, and no transaction. */
export function findingTogether<Row>(
  query: (db: Db, keys: string[]) => Promise<readonly Row[]>,
  keyOf: (row: Row) => string,
) {
  return together<string, Row | undefined>(async (company, batch) => {
    const keys = batch.map(({ question }) => question);
    const rows = await company.query((db) => query(db, keys));
    const found = new Map(rows.map((row) => [keyOf(row), row]));
    // A restore may have put another company here, which a read refuses with that cause.
    if (!keys.every((key) => found.has(key))) await company.read(async () => {});
    for (const { question, resolve } of batch) resolve(found.get(question));
  });
}
