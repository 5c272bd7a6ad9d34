import type { Platform } from '../platform.ts';

type Clocks = Pick<Platform, 'now' | 'monotonic'>;

/** Small corrections by the network's time are normal. */
const TOLERANCE = 60_000;

/**
 * How long nobody has touched the device. The wall clock can be set, and the monotonic one may stop
 * during sleep, so it goes by whichever says longer.
 */
export class IdleClock {
  readonly #clocks: Clocks;
  #wall = 0;
  #monotonic = 0;
  /** The furthest that the wall clock has been ahead of the monotonic one since the last activity. */
  #lead = 0;

  constructor(clocks: Clocks, lastActive: number) {
    this.#clocks = clocks;
    this.activeAt(lastActive);
  }

  get lastActive(): number {
    return this.#wall;
  }

  get idleFor(): number {
    return Math.max(this.#clocks.now() - this.#wall, this.#clocks.monotonic() - this.#monotonic);
  }

  wasSetBack(): boolean {
    const lead = this.#clocks.now() - this.#clocks.monotonic();
    this.#lead = Math.max(this.#lead, lead);
    return lead < this.#lead - TOLERANCE;
  }

  /** Takes a wall time, which may be another tab's. One in the future counts as a clock set back. */
  activeAt(time: number): void {
    this.#wall = time;
    this.#monotonic = this.#clocks.monotonic() - Math.max(0, this.#clocks.now() - time);
    this.#lead = time - this.#monotonic;
  }
}
