import { type Failure, failure } from '../../errors/failure.ts';
import type { Company } from '../company/company.ts';
import type { Transaction } from '../company/transaction.ts';

/** The entries that made the server throw, each with the refusal that it gets instead of a run. */
export type Faults = ReadonlyMap<string, Failure>;

class EntryFault extends Error {
  readonly entry: string;

  constructor(entry: string, cause: unknown) {
    super(`Entry ${entry} made the server fail.`, { cause });
    this.entry = entry;
  }
}

export function blaming<Value>(entry: string, work: () => Promise<Value>): Promise<Value> {
  return work().catch((cause: unknown) => {
    throw new EntryFault(entry, cause);
  });
}

/**
 * A write that no single entry can stall. One that throws twice is refused, so that those behind
 * it go through. If the database itself is failing, so does the refusal, and the device tries later.
 */
export async function writeDespiteFaults<Value>(
  company: Company,
  work: (transaction: Transaction, faults: Faults) => Promise<Value>,
): Promise<Value> {
  const suspects = new Set<string>();
  const faults = new Map<string, Failure>();
  for (;;) {
    try {
      return await company.write((transaction) => work(transaction, faults));
    } catch (error) {
      if (!(error instanceof EntryFault)) throw error;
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
