import { mayGrantAnything } from '../../commands/requests/advice.ts';
import { reportsOf } from '../../reports/disclosure.ts';
import type { Company } from '../company/company.ts';
import { CONTACT_ORIGIN, followLog } from '../storage/log.ts';
import { openWork } from './outcomes.ts';
import { countToReview } from './review-list.ts';

export interface Listener {
  readonly user: string;
  readonly enrolment: string;
  /** There is something to pull. */
  notify(): void;
  /** The server is stopping. */
  close(): void;
}

/** Tells connected devices when the log or the review list has something for them, and never what. */
export class Live {
  readonly #company: Company;
  /** Each with how its own unapplied work, and what it may review, stood when it was last told. */
  readonly #listeners = new Map<Listener, string | undefined>();
  #work = '';
  #position = 0;
  #revision = 0;
  #isQueued = false;
  #running: Promise<void> = Promise.resolve();

  constructor(company: Company) {
    this.#company = company;
  }

  /** It is told at once, so that it pulls whatever happened before it was listening. */
  add(listener: Listener): () => void {
    this.#listeners.set(listener, undefined);
    void this.logGrew();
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
    for (const listener of this.#listeners.keys()) listener.close();
    await this.#running;
  }

  #notify(): Promise<void> {
    return this.#company.read(async ({ db, head, engine, accessOf, releaseEngine }) => {
      const { revision, schema } = engine;
      const listeners = new Map(
        [...this.#listeners.keys()].map((each) => [each, accessOf(each.user)]),
      );
      releaseEngine();
      // Any change of rights may concern anyone, and a pull of nothing is cheap.
      const isForAll = revision !== this.#revision;
      const untold = new Map(listeners);
      const tell = (listener: Listener): void =>
        void (untold.delete(listener) && listener.notify());

      const work = await openWork(db);
      for (const [listener, access] of listeners) {
        const known = this.#listeners.get(listener);
        if (isForAll) tell(listener);
        if (known !== undefined && work === this.#work && !(isForAll && work)) continue;
        const { enrolment } = listener;
        const reviewer = { db, engine, access, enrolment, digest: this.#company.digest };
        // Nobody is woken by a refusal that they may not see.
        const theirs = `${await countToReview(reviewer)} ${await openWork(db, enrolment)}`;
        if (this.#listeners.has(listener)) this.#listeners.set(listener, theirs);
        if (theirs !== known) tell(listener);
      }

      const doctypes = untold.size === 0 ? [] : schema.parents.map(({ name }) => name);
      for await (const { doctype, name, origin, before, current } of followLog(
        db,
        this.#position,
        doctypes,
      )) {
        for (const [listener, access] of origin === CONTACT_ORIGIN ? [] : untold) {
          if ([before, current].some((doc) => doc && access.can('select', doc))) tell(listener);
          else if (doctype === 'AccessRequest' && mayGrantAnything(access)) tell(listener);
          else if (doctype === 'Report' && reportsOf(access).includes(name)) tell(listener);
        }
        if (untold.size === 0) break;
      }
      this.#position = head.position;
      this.#revision = revision;
      this.#work = work;
    });
  }
}
