import { hasCode } from '../../errors/failure.ts';
import { REPORTS_PER_REQUEST, type SessionReport } from '../../protocol/sessions.ts';
import type { Platform } from '../platform.ts';
import { post } from '../sync/server-api.ts';
import type { DeviceDatabase } from './device-database.ts';
import type { EventLog } from './event-log.ts';

export interface LoggedSession extends SessionReport {
  readonly seq?: number;
  readonly id: string;
  readonly enrolment: string;
  readonly ticket: string;
  readonly isReported: boolean;
}

type Beginning = Omit<LoggedSession, 'seq' | 'state' | 'at' | 'order'>;

/**
 * Which sessions began on this device and how each stands, until the server has heard. It is outside
 * the vaults, so that a lock or a sign-out can be noted, and reported, with no key.
 */
export class SessionLog {
  readonly #platform: Platform;
  readonly #db: DeviceDatabase;
  readonly #events: EventLog;

  constructor(platform: Platform, db: DeviceDatabase, events: EventLog) {
    this.#platform = platform;
    this.#db = db;
    this.#events = events;
  }

  /** Ends the enrolment's last session. */
  begin(session: Beginning): Promise<void> {
    return this.#transact(async () => {
      await this.mark(session.enrolment, 'ended');
      await this.#db.sessions.add({ ...session, state: 'open', at: this.#now() });
    });
  }

  /** The session that has not ended, if there is one. */
  current(enrolment: string): Promise<LoggedSession | undefined> {
    return this.#running(enrolment).last();
  }

  /** A report says only how a session stands now, so each lock and unlock is also an audited event. */
  mark(enrolment: string, state: LoggedSession['state'], reason?: string): Promise<void> {
    return this.#transact(async () => {
      const changing = this.#running(enrolment).filter((session) => session.state !== state);
      const session = await changing.first();
      await changing.modify({ state, at: this.#now(), isReported: false });
      if (!session || state === 'ended') return;
      const action = state === 'locked' ? 'lock' : 'unlock';
      await this.#events.addAtDoor(session.ticket, { action, code: reason });
    });
  }

  /** One user is at a device at a time, so everyone else's session is locked. */
  markOpen(enrolment: string): Promise<void> {
    return this.#transact(async () => {
      for (const other of await this.#db.sessions
        .filter(({ state }) => state === 'open')
        .toArray()) {
        if (other.enrolment !== enrolment) await this.mark(other.enrolment, 'locked', 'switched');
      }
      await this.mark(enrolment, 'open');
    });
  }

  lockByOrder(enrolment: string, order: string): Promise<void> {
    return this.#transact(async () => {
      await this.mark(enrolment, 'locked', 'by-administrator');
      await this.#running(enrolment).modify({ order, at: this.#now() });
    });
  }

  /** Tells the server what it has not heard. Doing it twice at once does no harm. */
  async report(): Promise<void> {
    const news = await this.#db.sessions.filter(({ isReported }) => !isReported).toArray();
    for (const ticket of new Set(news.map((session) => session.ticket))) {
      const own = news.filter((session) => session.ticket === ticket);
      for (let from = 0; from < own.length; from += REPORTS_PER_REQUEST) {
        await this.#send(ticket, own.slice(from, from + REPORTS_PER_REQUEST));
      }
    }
  }

  async #send(ticket: string, sent: readonly LoggedSession[]): Promise<void> {
    const reports = sent.map(({ start, state, at, order }) => ({ start, state, at, order }));
    await post(this.#platform, 'session-reports', { ticket, reports }).catch((error: unknown) => {
      // Another company's server has this address now, and has no use for them.
      if (!hasCode(error, 'unknown-enrolment')) throw error;
    });
    await this.#transact(async () => {
      for (const { seq = 0, state, at } of sent) {
        const now = await this.#db.sessions.get(seq);
        if (now?.state !== state || now.at !== at) continue;
        if (state === 'ended') await this.#db.sessions.delete(seq);
        else await this.#db.sessions.update(seq, { isReported: true });
      }
    });
  }

  #running(enrolment: string) {
    return this.#db.sessions.where({ enrolment }).filter(({ state }) => state !== 'ended');
  }

  #now(): string {
    return new Date(this.#platform.now()).toISOString();
  }

  #transact(work: () => Promise<void>): Promise<void> {
    return this.#db.transaction('rw', this.#db.sessions, this.#db.events, work);
  }
}
