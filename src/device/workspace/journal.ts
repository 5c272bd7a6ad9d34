import { base64url } from 'jose';
import type { Secrets } from '../../commands/command.ts';
import { LIMITS } from '../../commands/limits.ts';
import { fail } from '../../errors/failure.ts';
import { type Entry, entrySchema } from '../../protocol/entry.ts';
import { type EnrolmentKey, importKey } from '../../protocol/keys.ts';
import { seal, sealForServer, unseal } from '../../protocol/seal.ts';
import type { Outbox } from '../outbox/outbox.ts';
import type { Credentials } from '../vault/records.ts';

/** How many names this enrolment has taken in each series. */
export type Counters = Readonly<Record<string, number>>;

/** Room for the rest of a request, so that whatever is saved can also be sent. */
const REQUEST_OVERHEAD = 10_000;

/** One user's lane of the outbox, unsealed. It must be used with their vault held exclusively. */
export class Journal {
  /** The entries that the confirmed documents do not reflect yet. */
  entries: readonly Entry[] = [];
  counters: Counters = {};

  readonly #outbox: Outbox;
  readonly #credentials: Credentials;
  readonly #key: EnrolmentKey;
  #settled = 0;
  #last = 0;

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

  /** Catches up with the outbox, and returns the entries that are new to this tab. */
  async refresh(settled: number): Promise<Entry[]> {
    const { id } = this.#credentials.enrolment;
    // After a restore the server has less than it had, and entries that were settled are open again.
    const from = settled < this.#settled ? settled : Math.max(settled, this.#last);
    const lane = await this.#outbox.lane(id);
    const last = lane?.last ?? 0;
    const envelopes = last > from ? await this.#outbox.entriesAfter(id, from) : [];
    const opened = await Promise.all(
      envelopes.map(({ sealed }) => unseal(sealed, 'entry', this.#key)),
    );
    const fresh = opened.flatMap((entry) => entrySchema.safeParse(entry).data ?? []);
    if (last !== this.#last && lane?.counters) {
      this.counters = ((await unseal(lane.counters, 'counters', this.#key)) ?? {}) as Counters;
    }
    if (settled !== this.#settled || fresh.length > 0) {
      this.entries = [...this.entries.filter(({ seq }) => seq > settled && seq <= from), ...fresh];
    }
    this.#settled = settled;
    this.#last = last;
    return fresh;
  }

  /** Seals an entry. Nothing is stored until the function that it returns is called. */
  async prepare(
    draft: Omit<Entry, 'id' | 'seq' | 'secrets'>,
    secrets: Secrets,
    counters: Counters,
  ) {
    const { enrolment, serverKey } = this.#credentials;
    const entry: Entry = {
      ...draft,
      id: crypto.randomUUID(),
      seq: Math.max(this.#last, this.#settled) + 1,
      ...(Object.keys(secrets).length > 0 && { secrets: await sealForServer(secrets, serverKey) }),
    };
    const { id, seq } = entry;
    const sealed = await seal(entry, 'entry', this.#key);
    if (sealed.length > LIMITS.requestBytes - REQUEST_OVERHEAD) {
      fail('document-too-large', { limit: LIMITS.documentBytes });
    }
    const sealedCounters = await seal(counters, 'counters', this.#key);
    return async (): Promise<Entry> => {
      await this.#outbox.append(enrolment.id, { id, seq, sealed }, sealedCounters);
      this.entries = [...this.entries, entry];
      this.counters = counters;
      this.#last = seq;
      return entry;
    };
  }

  prove(value: unknown): Promise<string> {
    return seal(value, 'resume', this.#key);
  }
}
