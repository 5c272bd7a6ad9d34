import type { Platform } from '../platform.ts';
import type { DeviceDatabase } from './device-database.ts';

interface Reading {
  readonly wall: number;
  /** How far the wall clock has been set back, in all. */
  readonly setBack: number;
}

const STORE_EVERY = 30_000;

/**
 * The wall clock plus every step back that it has taken, even while the app was closed. Setting the
 * clock back therefore returns no time that the device has seen go by.
 */
export class SteadyClock {
  readonly #platform: Platform;
  readonly #db: DeviceDatabase;
  #last: Reading = { wall: -Infinity, setBack: 0 };

  constructor(platform: Platform, db: DeviceDatabase) {
    this.#platform = platform;
    this.#db = db;
  }

  async now(): Promise<number> {
    const since = this.#platform.now() - this.#last.wall;
    if (since < 0 || since > STORE_EVERY) await this.#store();
    return this.#platform.now() + this.#last.setBack;
  }

  async #store(): Promise<void> {
    const { facts } = this.#db;
    await this.#db
      .transaction('rw', facts, async () => {
        const stored = ((await facts.get('clock'))?.value ?? this.#last) as Reading;
        const wall = this.#platform.now();
        const furthest = Math.max(...[stored, this.#last].map((each) => each.wall + each.setBack));
        this.#last = { wall, setBack: Math.max(stored.setBack, furthest - wall) };
        await facts.put({ key: 'clock', value: this.#last });
      })
      // A full disk must not keep anyone from reading their documents.
      .catch(() => undefined);
  }
}
