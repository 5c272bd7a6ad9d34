import { type Failure, KeywardError, failure } from '../../errors/failure.ts';
import type { Company } from '../company/company.ts';
import type { Transaction } from '../company/transaction.ts';

/** One try at a write. */
export interface Attempt {
  readonly transaction: Transaction;
  /** The entries that made the server throw, each with the refusal that it gets instead of a run. */
  readonly faults: ReadonlyMap<string, Failure>;
  /** An earlier try failed, so each entry has queries of its own, and a failure names it. */
  readonly isCareful: boolean;
}

class EntryFault extends Error {
  readonly entry: string;

  constructor(entry: string, cause: unknown) {
    super(`Entry ${entry} made the server fail.`, { cause });
    this.entry = entry;
  }
}

export async function blaming<Value>(
  { transaction, isCareful }: Attempt,
  entry: string,
  work: () => Promise<Value>,
): Promise<Value> {
  if (isCareful) await transaction.writer.flush();
  try {
    const value = await work();
    if (isCareful) await transaction.writer.flush();
    return value;
  } catch (cause) {
    throw new EntryFault(entry, cause);
  }
}

/**
 * A write that no single entry can stall. One that throws twice is refused, so that those behind
 * it go through. If the database itself is failing, so does the refusal, and the device tries later.
 */
export async function writeDespiteFaults<Value>(
  company: Company,
  work: (attempt: Attempt) => Promise<Value>,
): Promise<Value> {
  const suspects = new Set<string>();
  const faults = new Map<string, Failure>();
  for (let isCareful = false; ; isCareful = true) {
    try {
      return await company.write((transaction) => work({ transaction, faults, isCareful }));
    } catch (error) {
      if (!(error instanceof EntryFault)) {
        if (isCareful || error instanceof KeywardError) throw error;
        continue;
      }
      const { entry, cause } = error;
      if (faults.has(entry)) throw cause;
      if (suspects.has(entry)) {
        const reference = crypto.randomUUID();
        company.logger.error({ err: cause, reference, entry }, 'A queued command failed');
        faults.set(entry, failure('server-fault', { reference }));
      }
      suspects.add(entry);
    }
  }
}
