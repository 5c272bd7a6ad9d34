import { fail } from '../../errors/failure.ts';

const WINDOW = 60_000;

/** Counts by key within a minute. It only slows abuse, so each process may count for itself. */
export class RateLimit {
  readonly #perMinute: number;
  readonly #counts = new Map<string, number>();
  #endsAt = 0;

  constructor(perMinute: number) {
    this.#perMinute = perMinute;
  }

  check(key: string, now: Date): void {
    if (+now >= this.#endsAt || +now < this.#endsAt - WINDOW) {
      this.#counts.clear();
      this.#endsAt = +now + WINDOW;
    }
    if ((this.#counts.get(key) ?? 0) >= this.#perMinute) {
      fail('too-many-requests', { seconds: Math.ceil((this.#endsAt - +now) / 1_000) });
    }
  }

  count(key: string): void {
    this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1);
  }
}
