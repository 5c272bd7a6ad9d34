import type { Dexie, Table } from 'dexie';
import { ENVELOPES_PER_PUSH, type Envelope, type PushReply } from '../../protocol/push.ts';
import { openDatabase } from '../database.ts';
import type { Platform } from '../platform.ts';
import { type Lane, isDamaged, passedOverIn } from './lane.ts';

interface Stored extends Envelope {
  readonly enrolment: string;
  acknowledgedAt?: number;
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

  async setLeaving(enrolment: string, isLeaving: boolean): Promise<void> {
    await this.#db.lanes.update(enrolment, { isLeaving });
  }

  /** When this resolves, the work is saved; when it rejects, none of it is. */
  async append(
    enrolment: string,
    envelopes: readonly Envelope[],
    counters: string,
    settles: readonly string[] = [],
  ): Promise<void> {
    const last = envelopes.at(-1);
    if (!last) return;
    const store = async (): Promise<void> => {
      const lane = await this.lane(enrolment);
      if (!lane) throw new Error('The outbox has no lane for this enrolment.');
      if ((await this.envelope(enrolment, last.seq))?.id === last.id) return;
      const damaged = lane.damaged?.map((damage) =>
        settles.includes(damage.id) ? { ...damage, isSettled: true } : damage,
      );
      await this.#db.envelopes.bulkAdd(envelopes.map((envelope) => ({ ...envelope, enrolment })));
      await this.#db.lanes.put({ ...lane, last: last.seq, counters, damaged });
    };
    // A connection that is lost mid-write leaves it unknown whether the write held. On a new
    // connection the second try finds out, and stores the entries only if they are not there.
    await this.#transact(store).catch(() => {
      this.#db.close({ disableAutoOpen: false });
      return this.#transact(store);
    });
  }

  envelope(enrolment: string, seq: number): Promise<Envelope | undefined> {
    return this.#db.envelopes.get([enrolment, seq]);
  }

  entriesAfter(enrolment: string, seq: number): Promise<Envelope[]> {
    return this.#between(enrolment, seq, Infinity).toArray();
  }

  /** The next envelopes that the server has not acknowledged, and the entry held before them. */
  async nextBatch(lane: Lane) {
    const { enrolment, acknowledged } = lane;
    const isWhole = ({ seq }: Stored): boolean => !isDamaged(lane, seq);
    // Filtered afterwards: a filter would make Dexie ask for each envelope in turn.
    const next = await this.#between(enrolment, acknowledged, Infinity)
      .limit(ENVELOPES_PER_PUSH + passedOverIn(lane))
      .toArray();
    const waiting = next.filter(isWhole).slice(0, ENVELOPES_PER_PUSH);
    const before = await this.#between(enrolment, 0, acknowledged).filter(isWhole).last();
    let size = 0;
    const envelopes = waiting
      .filter(({ sealed }, index) => (size += sealed.length) <= PUSH_CHARACTERS || index === 0)
      .map(({ id, seq, sealed, receipt }) => ({ id, seq, sealed, receipt }));
    return { previous: before?.seq ?? 0, envelopes };
  }

  acknowledge(enrolment: string, { received, damaged, receipts }: PushReply): Promise<void> {
    const now = this.#platform.now();
    return this.#transact(async () => {
      const lane = await this.lane(enrolment);
      if (!lane) return;
      const acknowledged = Math.min(received, lane.last);
      await this.#between(enrolment, lane.acknowledged, acknowledged).modify((stored) => {
        stored.acknowledgedAt = now;
        stored.receipt = receipts?.[stored.id] ?? stored.receipt;
      });
      await this.#between(enrolment, acknowledged, lane.acknowledged).modify({
        acknowledgedAt: undefined,
      });
      const isNews = damaged !== undefined && !isDamaged(lane, damaged);
      const broken = isNews ? await this.envelope(enrolment, damaged) : undefined;
      const noticed = broken ? [{ id: broken.id, seq: broken.seq, noticedAt: now }] : [];
      await this.#db.lanes.put({
        ...lane,
        acknowledged,
        damaged: [...(lane.damaged ?? []), ...noticed],
      });
    });
  }

  /** Forgets what the server has long had, and the empty lanes of accounts that are gone. */
  prune(isEnrolled: (enrolment: string) => boolean): Promise<void> {
    const old = this.#db.envelopes.where('acknowledgedAt').below(this.#platform.now() - KEPT_FOR);
    return this.#transact(async () => {
      const lanes = await this.lanes();
      const isUnsettled = ({ id }: Stored): boolean =>
        lanes.some(({ damaged }) => damaged?.some((each) => each.id === id && !each.isSettled));
      await old.filter((stored) => !isUnsettled(stored)).delete();
      for (const { enrolment, last, isLeaving } of lanes) {
        // A lane with no entry yet may belong to a sign-in that is under way.
        if (isEnrolled(enrolment) || last === 0 || isLeaving) continue;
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
