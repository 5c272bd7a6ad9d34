import { base64url } from 'jose';
import type { Secrets } from '../../commands/command.ts';
import { LIMITS } from '../../commands/limits.ts';
import { fail, failure } from '../../errors/failure.ts';
import {
  type CommandEntry,
  type Entry,
  type Settlement,
  parseEntry,
} from '../../protocol/entry.ts';
import { type EnrolmentKey, importKey } from '../../protocol/keys.ts';
import type { Problem } from '../../protocol/problem.ts';
import type { Envelope } from '../../protocol/push.ts';
import { seal, sealForServer, unseal } from '../../protocol/seal.ts';
import { type Damage, isDamaged } from '../outbox/lane.ts';
import type { Outbox } from '../outbox/outbox.ts';
import type { Credentials } from '../vault/records.ts';

/** How many names this enrolment has taken in each series. */
export type Counters = Readonly<Record<string, number>>;

export type EntryKey = Pick<Entry, 'id' | 'seq'>;

export interface Prepared {
  readonly last: EntryKey;
  store(): Promise<void>;
}

type Unnumbered<Kind> = Omit<Kind, 'seq' | 'secrets'>;

/** An entry that has no place in the outbox yet. */
export interface Draft {
  readonly entry: Unnumbered<CommandEntry> | Unnumbered<Settlement>;
  readonly secrets?: Secrets;
}

/** Room for the rest of a request, so that whatever is saved can also be sent. */
const REQUEST_OVERHEAD = 10_000;

/** One user's lane of the outbox, unsealed. It must be used with their vault held exclusively. */
export class Journal {
  /** The entries that the confirmed documents do not reflect yet. */
  entries: readonly Entry[] = [];
  /** Those that the server could not open, and that their user has yet to settle. */
  damaged: readonly Problem[] = [];
  /** The last entry that the server has. */
  acknowledged = 0;
  counters: Counters = {};

  readonly #outbox: Outbox;
  readonly #credentials: Credentials;
  readonly #key: EnrolmentKey;
  #settled = 0;
  #last = 0;
  #damage = '[]';

  private constructor(outbox: Outbox, credentials: Credentials, key: EnrolmentKey) {
    this.#outbox = outbox;
    this.#credentials = credentials;
    this.#key = key;
  }

  static async open(outbox: Outbox, credentials: Credentials): Promise<Journal> {
    return new Journal(
      outbox,
      credentials,
      await importKey(base64url.decode(credentials.enrolment.key)),
    );
  }

  /** Catches up with the outbox. `fresh` are the entries new to this tab, unless all were read anew. */
  async refresh(settled: number): Promise<{ fresh: Entry[]; isAnew: boolean }> {
    const { id } = this.#credentials.enrolment;
    const lane = await this.#outbox.lane(id);
    const last = lane?.last ?? 0;
    const damage = JSON.stringify(lane?.damaged ?? []);
    // After a restore the server has less than it had, and entries that were settled are open again.
    const isAnew = settled < this.#settled || damage !== this.#damage;
    const from = isAnew ? settled : Math.max(settled, this.#last);
    const envelopes = lane && last > from ? await this.#outbox.entriesAfter(id, from) : [];
    const whole = envelopes.filter(({ seq }) => !(lane && isDamaged(lane, seq)));
    const opened = await Promise.all(whole.map((envelope) => this.#open(envelope)));
    const fresh = opened.filter((entry) => entry !== undefined);
    if (isAnew) this.damaged = await this.#asProblems(lane?.damaged ?? []);
    if (last !== this.#last && lane?.counters) {
      this.counters = ((await unseal(lane.counters, 'counters', this.#key)) ?? {}) as Counters;
    }
    this.entries = [...this.entries.filter(({ seq }) => seq > settled && seq <= from), ...fresh];
    this.acknowledged = lane?.acknowledged ?? 0;
    this.#settled = settled;
    this.#last = last;
    this.#damage = damage;
    return { fresh, isAnew };
  }

  /** Seals entries, to be stored together. Nothing is stored until `store` is called. */
  async prepare(drafts: readonly Draft[], counters: Counters): Promise<Prepared> {
    const after = Math.max(this.#last, this.#settled);
    const sealed = await Promise.all(
      drafts.map((draft, index) => this.#seal(draft, after + index + 1)),
    );
    const entries = sealed.map(({ entry }) => entry);
    const sealedCounters = await seal(counters, 'counters', this.#key);
    const store = async (): Promise<void> => {
      await this.#outbox.append(
        this.#credentials.enrolment.id,
        sealed.map(({ envelope }) => envelope),
        sealedCounters,
        entries.flatMap(settledBy),
      );
      this.entries = [...this.entries, ...entries];
      this.counters = counters;
      this.#last = after + entries.length;
    };
    return { last: { id: drafts.at(-1)?.entry.id ?? '', seq: after + entries.length }, store };
  }

  /** Whether an entry that was prepared was also stored. If not, its number goes to another. */
  async has({ id, seq }: EntryKey): Promise<boolean> {
    return (await this.#outbox.envelope(this.#credentials.enrolment.id, seq))?.id === id;
  }

  prove(value: unknown, purpose: 'resume' | 'session' | 'event'): Promise<string> {
    return seal(value, purpose, this.#key);
  }

  async #seal({ entry: unnumbered, secrets = {} }: Draft, seq: number) {
    const { serverKey } = this.#credentials;
    const entry: Entry = {
      ...unnumbered,
      seq,
      ...(Object.keys(secrets).length > 0 && { secrets: await sealForServer(secrets, serverKey) }),
    };
    const sealed = await seal(entry, 'entry', this.#key);
    if (sealed.length > LIMITS.requestBytes - REQUEST_OVERHEAD) {
      fail('document-too-large', { limit: LIMITS.documentBytes });
    }
    return { entry, envelope: { id: entry.id, seq, sealed } };
  }

  async #open({ sealed }: Envelope): Promise<Entry | undefined> {
    return parseEntry(await unseal(sealed, 'entry', this.#key)).data;
  }

  /** One that was damaged only on its way still opens here, and can be sent anew. */
  #asProblems(damaged: readonly Damage[]): Promise<Problem[]> {
    const asProblem = async ({ id, seq, noticedAt }: Damage): Promise<Problem> => {
      const envelope = await this.#outbox.envelope(this.#credentials.enrolment.id, seq);
      const opened = envelope && (await this.#open(envelope));
      const entry = opened && 'command' in opened ? opened : undefined;
      return {
        id,
        status: 'refused',
        at: entry?.at ?? new Date(noticedAt).toISOString(),
        command: entry?.command,
        error: failure('entry-damaged'),
        dependsOn: [],
        judgedAt: entry?.seen ?? 0,
        lostSecrets: entry?.secrets !== undefined,
      };
    };
    return Promise.all(damaged.filter(({ isSettled }) => !isSettled).map(asProblem));
  }
}

/** The earlier entries that one retries, corrects or discards. */
export function settledBy(entry: Entry): readonly string[] {
  if ('action' in entry) return entry.entries;
  return entry.replaces === undefined ? [] : [entry.replaces];
}
