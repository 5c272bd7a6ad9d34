import type { Dexie, Table } from 'dexie';
import { ENVELOPES_PER_PUSH, type Envelope, type PushReply } from '../../protocol/push.ts';
import { openDatabase } from '../database.ts';
import type { Platform } from '../platform.ts';

/** One enrolment's queue. It outlives the account, for as long as it holds anything. */
export interface Lane {
  readonly enrolment: string;
  readonly ticket: string;
  /** The last entry made. */
  readonly last: number;
  /** The last entry that the server said it has. It falls back when the server is restored. */
  readonly acknowledged: number;
  /** The series counts, sealed. They are written with the entry that uses them. */
  readonly counters?: string;
}

interface Stored extends Envelope {
  readonly enrolment: string;
  readonly acknowledgedAt?: number;
  /** It no longer opens. It is kept, and passed over so that it blocks nothing. */
  readonly isDamaged?: boolean;
}

interface Tables {
  lanes: Table<Lane, string>;
  envelopes: Table<Stored, [string, number]>;
}

const VERSIONS = [{ lanes: 'enrolment', envelopes: '[enrolment+seq], acknowledgedAt' }];
const PUSH_CHARACTERS = 2_000_000;
/** How long an acknowledged envelope is kept, in case the server is restored from a backup. */
const KEPT_FOR = 30 * 24 * 3_600_000;

/** Every user's sealed work on this device. An entry leaves only on the server's word. */
export class Outbox {
  readonly #platform: Platform;
  readonly #db: Dexie & Tables;

  constructor(platform: Platform) {
    this.#platform = platform;
    this.#db = openDatabase<Tables>(platform, 'keyward-outbox', VERSIONS);
  }

  lanes(): Promise<Lane[]> {
    return this.#db.lanes.toArray();
  }

  lane(enrolment: string): Promise<Lane | undefined> {
    return this.#db.lanes.get(enrolment);
  }

  openLane(enrolment: string, ticket: string): Promise<void> {
    return this.#transact(async () => {
      const lane = await this.lane(enrolment);
      await this.#db.lanes.put({ enrolment, last: 0, acknowledged: 0, ...lane, ticket });
    });
  }

  /** When this resolves, the work is saved. */
  append(enrolment: string, envelope: Envelope, counters: string): Promise<void> {
    return this.#transact(async () => {
      await this.#db.envelopes.add({ ...envelope, enrolment });
      const updated = await this.#db.lanes.update(enrolment, { last: envelope.seq, counters });
      if (updated === 0) throw new Error('The outbox has no lane for this enrolment.');
    });
  }

  entriesAfter(enrolment: string, seq: number): Promise<Envelope[]> {
    return this.#between(enrolment, seq, Infinity).toArray();
  }

  /** The next envelopes that the server has not acknowledged, and the entry held before them. */
  async nextBatch({ enrolment, acknowledged }: Lane) {
    const isWhole = (stored: Stored): boolean => !stored.isDamaged;
    const waiting = await this.#between(enrolment, acknowledged, Infinity)
      .filter(isWhole)
      .limit(ENVELOPES_PER_PUSH)
      .toArray();
    const before = await this.#between(enrolment, 0, acknowledged).filter(isWhole).last();
    let size = 0;
    const envelopes = waiting
      .filter(({ sealed }, index) => (size += sealed.length) <= PUSH_CHARACTERS || index === 0)
      .map(({ id, seq, sealed }) => ({ id, seq, sealed }));
    return { previous: before?.seq ?? 0, envelopes };
  }

  acknowledge(enrolment: string, { received, damaged }: PushReply): Promise<void> {
    const now = this.#platform.now();
    return this.#transact(async () => {
      const lane = await this.lane(enrolment);
      if (!lane) return;
      const acknowledged = Math.min(received, lane.last);
      await this.#between(enrolment, lane.acknowledged, acknowledged).modify({
        acknowledgedAt: now,
      });
      await this.#between(enrolment, acknowledged, lane.acknowledged).modify({
        acknowledgedAt: undefined,
      });
      if (damaged !== undefined)
        await this.#db.envelopes.update([enrolment, damaged], { isDamaged: true });
      await this.#db.lanes.update(enrolment, { acknowledged });
    });
  }

  /** Forgets what the server has long had, and the empty lanes of accounts that are gone. */
  prune(isEnrolled: (enrolment: string) => boolean): Promise<void> {
    const old = this.#db.envelopes.where('acknowledgedAt').below(this.#platform.now() - KEPT_FOR);
    return this.#transact(async () => {
      await old.filter((stored) => !stored.isDamaged).delete();
      for (const { enrolment, last } of await this.lanes()) {
        // A lane with no entry yet may belong to a sign-in that is under way.
        if (isEnrolled(enrolment) || last === 0) continue;
        const held = await this.#between(enrolment, 0, Infinity).count();
        if (held === 0) await this.#db.lanes.delete(enrolment);
      }
    });
  }

  /** After `from`, up to and including `to`. */
  #between(enrolment: string, from: number, to: number) {
    return this.#db.envelopes
      .where('[enrolment+seq]')
      .between([enrolment, from], [enrolment, to], false, true);
  }

  #transact(work: () => Promise<void>): Promise<void> {
    return this.#db.transaction('rw', this.#db.lanes, this.#db.envelopes, work);
  }
}
