import type { Reader } from '../../commands/titles.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { Document, Ref } from '../../engine/document.ts';
import type { Run } from './stock.ts';

const MOST_KEPT = 16;

interface Source {
  get(ref: Ref): Promise<Document | undefined>;
  runs(doctype: string): Promise<readonly Run[]>;
}

interface Kept {
  readonly index: unknown;
  /** The doctypes that it has looked something up in, as they were then. */
  readonly consulted: Map<string, readonly Run[]>;
}

/**
 * The latest structures that follow a doctype run by run, and so outlast a save. One is made anew
 * when the user's access changes, or a doctype that it has looked a title up in.
 */
export class Indexes {
  readonly #source: Source;
  readonly #kept = new Map<string, Kept>();
  #access: UserAccess | undefined;

  constructor(source: Source) {
    this.#source = source;
  }

  async get<Index>(
    purpose: readonly unknown[],
    access: UserAccess,
    make: (reader: Reader) => Index,
  ): Promise<Index> {
    if (access !== this.#access) this.#kept.clear();
    this.#access = access;
    const key = JSON.stringify(purpose);
    const known = this.#kept.get(key);
    const kept = known && (await this.#isFresh(known)) ? known : this.#make(access, make);
    this.#kept.delete(key);
    this.#kept.set(key, kept);
    for (const old of [...this.#kept.keys()].slice(0, -MOST_KEPT)) this.#kept.delete(old);
    return kept.index as Index;
  }

  #make(access: UserAccess, make: (reader: Reader) => unknown): Kept {
    const consulted: Kept['consulted'] = new Map();
    const get = async (ref: Ref): Promise<Document | undefined> => {
      const { doctype } = ref;
      if (!consulted.has(doctype)) consulted.set(doctype, await this.#source.runs(doctype));
      return this.#source.get(ref);
    };
    return { index: make({ access, company: { get } }), consulted };
  }

  async #isFresh({ consulted }: Kept): Promise<boolean> {
    for (const [doctype, runs] of consulted) {
      if (runs !== (await this.#source.runs(doctype))) return false;
    }
    return true;
  }
}

/** Works something out once for each run. */
export function byRun<Value>(work: (run: Run) => Promise<Value>): (run: Run) => Promise<Value> {
  const known = new WeakMap<Run, Value>();
  return async (run) => {
    const value = known.get(run) ?? (await work(run));
    known.set(run, value);
    return value;
  };
}
