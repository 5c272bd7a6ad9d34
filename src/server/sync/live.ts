import type { Company } from '../company/company.ts';
import { followLog } from '../storage/log.ts';

export interface Listener {
  readonly user: string;
  /** There is something to pull. */
  notify(): void;
  /** The server is stopping. */
  close(): void;
}

/** Tells connected devices when the log has something for them, and never what. */
export class Live {
  readonly #company: Company;
  readonly #listeners = new Set<Listener>();
  #position = 0;
  #revision = 0;
  #isQueued = false;
  #running: Promise<void> = Promise.resolve();

  constructor(company: Company) {
    this.#company = company;
  }

  add(listener: Listener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Announcements that come while one is being handled are handled together. */
  logGrew(): Promise<void> {
    if (this.#isQueued) return this.#running;
    this.#isQueued = true;
    this.#running = this.#running
      .then(() => {
        this.#isQueued = false;
        return this.#notify();
      })
      .catch((error: unknown) => this.#company.logger.warn(error));
    return this.#running;
  }

  async close(): Promise<void> {
    for (const listener of this.#listeners) listener.close();
    await this.#running;
  }

  #notify(): Promise<void> {
    return this.#company.read(async ({ db, head, engine, accessOf, releaseEngine }) => {
      const { revision, schema } = engine;
      // Any change of rights may concern anyone, and a pull of nothing is cheap.
      const isForAll = revision !== this.#revision;
      const untold = new Map(
        [...this.#listeners].map((each) => [each, isForAll ? undefined : accessOf(each.user)]),
      );
      releaseEngine();

      const doctypes = isForAll || untold.size === 0 ? [] : schema.parents.map(({ name }) => name);
      for await (const { before, current } of followLog(db, this.#position, doctypes)) {
        for (const [listener, access] of untold) {
          if (![before, current].some((doc) => doc && access?.can('select', doc))) continue;
          untold.delete(listener);
          listener.notify();
        }
        if (untold.size === 0) break;
      }
      if (isForAll) for (const listener of untold.keys()) listener.notify();
      this.#position = head.position;
      this.#revision = revision;
    });
  }
}
