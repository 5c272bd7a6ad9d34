import type { Services } from '../services.ts';
import type { Vault } from '../vault/vault.ts';

const DAY = 24 * 3_600_000;
const STORE_EVERY = 60_000;
/** The warning comes with a third of the allowance left, and no earlier than this. */
const LONGEST_WARNING = 2 * DAY;

/** Both in milliseconds. */
export function isNearItsEnd(left: number, whole: number): boolean {
  return left < Math.min(whole / 3, LONGEST_WARNING);
}

/** How long a vault may stay open without the server confirming its user, by the steady clock. */
export class Allowance {
  /** When it ends by the wall clock, to the minute, if that was near when it was last judged. */
  endsSoonAt: string | undefined;

  readonly #services: Services;
  readonly #vault: Vault;
  readonly #days: () => number;
  #confirmedAt = -Infinity;

  constructor(services: Services, vault: Vault, days: () => number) {
    this.#services = services;
    this.#vault = vault;
    this.#days = days;
  }

  /** The server has just answered under this user's session. */
  async confirm(): Promise<void> {
    const now = await this.#services.steadyClock.now();
    this.endsSoonAt = undefined;
    if (now - this.#confirmedAt < STORE_EVERY) return;
    this.#confirmedAt = now;
    // A full disk must not keep anyone from reading their documents.
    await this.#vault.write({ confirmedAt: now }).catch(() => undefined);
  }

  async isOver(): Promise<boolean> {
    const { platform, steadyClock } = this.#services;
    const whole = this.#days() * DAY;
    const now = await steadyClock.now();
    const left = (): number => Math.max(0, this.#confirmedAt + whole - now);
    const isNear = (): boolean => isNearItsEnd(left(), whole);
    if (isNear()) {
      // Another tab may have been the one to sync.
      const stored = (await this.#vault.get<number>('confirmedAt')) ?? -Infinity;
      this.#confirmedAt = Math.max(this.#confirmedAt, stored);
    }
    const minute = Math.floor((platform.now() + left()) / 60_000) * 60_000;
    this.endsSoonAt = isNear() ? new Date(minute).toISOString() : undefined;
    return left() === 0;
  }
}
