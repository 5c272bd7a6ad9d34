import type { Dexie, Table } from 'dexie';
import { fail } from '../../errors/failure.ts';
import { type Key, randomBytes } from '../../protocol/keys.ts';
import { openDatabase } from '../database.ts';
import type { Platform } from '../platform.ts';

export type VaultKey = Key<'vault'>;

interface Encrypted {
  /** Says what kind of record it is, and nothing of any document. */
  readonly id: string;
  readonly iv: Uint8Array<ArrayBuffer>;
  readonly data: ArrayBuffer;
}

type Revive<Value> = (stored: unknown) => Value;

const asStored = <Value>(stored: unknown): Value => stored as Value;

const RECORDS_PER_READ = 16;

const VERSIONS = [{ records: 'id' }];

const nameOf = (enrolment: string): string => `keyward-vault-${enrolment}`;

/** One user's encrypted records on this device. Each is bound to its id, so none can stand in for another. */
export class Vault {
  readonly #db: Dexie & { records: Table<Encrypted, string> };
  readonly #platform: Platform;
  #key: VaultKey | undefined;

  constructor(platform: Platform, enrolment: string, key: VaultKey) {
    this.#platform = platform;
    this.#key = key;
    this.#db = openDatabase(platform, nameOf(enrolment), VERSIONS);
    // Left to itself, Dexie would bring a deleted vault back at the next write.
    this.#db.on('versionchange', ({ newVersion }) => {
      if (newVersion !== null) return undefined;
      this.close();
      return false;
    });
  }

  static destroy(platform: Platform, enrolment: string): Promise<void> {
    return openDatabase(platform, nameOf(enrolment), VERSIONS).delete();
  }

  /** Runs work that no other tab's can interleave with. */
  exclusively<Value>(work: () => Promise<Value>): Promise<Value> {
    return this.#platform.locks.request(this.#db.name, {}, work);
  }

  /** Undefined for a record that is missing or damaged. */
  async get<Value>(id: string): Promise<Value | undefined> {
    return (await this.getMany([id], asStored<Value>))[0];
  }

  /** Each write has a new `stamp`. Given the last one seen, it spares decrypting the same again. */
  async getIfChanged<Value>(id: string, seen: string | undefined) {
    const key = this.#requireKey();
    const record = await this.#db.records.get(id);
    const stamp = record && String(record.iv);
    if (record && stamp === seen) return undefined;
    return { stamp, value: record && (await decrypt(record, key, asStored<Value>)) };
  }

  /** A few at a time, so that little is in memory twice, and the next few are read meanwhile. */
  async getMany<Value>(
    ids: readonly string[],
    revive: Revive<Value>,
  ): Promise<(Value | undefined)[]> {
    const key = this.#requireKey();
    const values: (Value | undefined)[] = [];
    let start = 0;
    const read = async (): Promise<void> => {
      for (let at = start; at < ids.length; at = start) {
        const records = await this.#db.records.bulkGet(ids.slice(at, (start += RECORDS_PER_READ)));
        const open = async (record: Encrypted | undefined, index: number) =>
          void (values[at + index] = record && (await decrypt(record, key, revive)));
        await Promise.all(records.map(open));
      }
    };
    await Promise.all([read(), read(), read()]);
    return values;
  }

  /** Writes and deletes in one transaction. A value of undefined deletes its record. */
  async write(values: Readonly<Record<string, unknown>>): Promise<void> {
    const key = this.#requireKey();
    const ids = Object.keys(values);
    const kept = ids.filter((id) => values[id] !== undefined);
    const records = await Promise.all(kept.map((id) => encrypt(id, values[id], key)));
    const { records: table } = this.#db;
    await this.#db.transaction('rw', table, async () => {
      await table.bulkDelete(ids.filter((id) => values[id] === undefined));
      await table.bulkPut(records);
    });
  }

  /** Deletes every record of one kind. */
  async sweep(prefix: string): Promise<void> {
    await this.#db.records.where('id').startsWith(prefix).delete();
  }

  close(): void {
    this.#key = undefined;
    this.#db.close();
  }

  #requireKey(): VaultKey {
    return this.#key ?? fail('locked');
  }
}

async function encrypt(id: string, value: unknown, key: VaultKey): Promise<Encrypted> {
  const iv = randomBytes(12);
  const plaintext = new TextEncoder().encode(JSON.stringify(value));
  return { id, iv, data: await crypto.subtle.encrypt(parameters(id, iv), key, plaintext) };
}

async function decrypt<Value>({ id, iv, data }: Encrypted, key: VaultKey, revive: Revive<Value>) {
  const plaintext = await crypto.subtle
    .decrypt(parameters(id, iv), key, data)
    .catch(() => undefined);
  return plaintext && revive(JSON.parse(new TextDecoder().decode(plaintext)));
}

function parameters(id: string, iv: Uint8Array<ArrayBuffer>): AesGcmParams {
  return { name: 'AES-GCM', iv, additionalData: new TextEncoder().encode(id) };
}
