import { hasCode } from '../../errors/failure.ts';
import {
  type DoorEvent,
  EVENTS_PER_REQUEST,
  type EventReport,
} from '../../protocol/device-events.ts';
import type { Platform } from '../platform.ts';
import { post } from '../sync/server-api.ts';
import type { DeviceDatabase } from './device-database.ts';

export interface LoggedEvent {
  readonly seq?: number;
  readonly ticket: string;
  readonly report: EventReport;
  readonly deliveredAt: number;
}

const UNDELIVERED = 0;
/** As with the outbox, in case the server is restored from a backup. */
const KEPT_FOR = 30 * 24 * 3_600_000;

/**
 * What the audit trail must hear of, and is no command. It is outside the vaults and the outbox: it
 * outlives an account, is delivered with no key, and never counts as work that is waiting.
 */
export class EventLog {
  readonly #platform: Platform;
  readonly #events: DeviceDatabase['events'];

  constructor(platform: Platform, db: DeviceDatabase) {
    this.#platform = platform;
    this.#events = db.events;
  }

  /** When this resolves, the event is on disk. */
  async add(ticket: string, report: EventReport): Promise<void> {
    await this.#events.add({ ticket, report, deliveredAt: UNDELIVERED });
  }

  addAtDoor(ticket: string, event: DoorEvent): Promise<void> {
    const at = new Date(this.#platform.now()).toISOString();
    return this.add(ticket, { ...event, id: crypto.randomUUID(), at });
  }

  /** Tells the server what it has not heard. Doing it twice at once does no harm. */
  async deliver(): Promise<void> {
    const news = await this.#events.where({ deliveredAt: UNDELIVERED }).toArray();
    for (const ticket of new Set(news.map((event) => event.ticket))) {
      const own = news.filter((event) => event.ticket === ticket);
      for (let from = 0; from < own.length; from += EVENTS_PER_REQUEST) {
        await this.#send(ticket, own.slice(from, from + EVENTS_PER_REQUEST));
      }
    }
    const old = this.#platform.now() - KEPT_FOR;
    await this.#events.where('deliveredAt').between(UNDELIVERED, old, false).delete();
  }

  /** For when the server turns out to have lost part of its past. */
  async deliverAgain(): Promise<void> {
    await this.#events.toCollection().modify({ deliveredAt: UNDELIVERED });
  }

  async #send(ticket: string, sent: readonly LoggedEvent[]): Promise<void> {
    const events = sent.map(({ report }) => report);
    await post(this.#platform, 'device-events', { ticket, events }).catch((error: unknown) => {
      // Another company's server has this address now, and has no use for them.
      if (!hasCode(error, 'unknown-enrolment')) throw error;
    });
    const deliveredAt = this.#platform.now();
    await this.#events.bulkPut(sent.map((event) => ({ ...event, deliveredAt })));
  }
}
