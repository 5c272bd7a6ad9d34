import type { BrowserContext, Page, Worker } from '@playwright/test';

const CLOCK_IS_SET = 'keyward:clock-is-set';

/**
 * The wall clock of one device: its pages, their workers and its service worker, now and after a
 * reload. Playwright's own clock reaches no worker, and that is where sessions are timed.
 */
export class DeviceClock {
  readonly #context: BrowserContext;
  readonly #applied = new WeakMap<Worker, number>();
  #ahead = 0;
  #isWatching = false;

  constructor(context: BrowserContext) {
    this.#context = context;
  }

  async move(milliseconds: number): Promise<void> {
    const context = this.#context;
    this.#ahead += milliseconds;
    if (!this.#isWatching) await this.#watch();
    await context.addInitScript(shiftClock, milliseconds);
    for (const page of context.pages()) await page.evaluate(shiftClock, milliseconds);
    const workers = context.pages().flatMap((page) => page.workers());
    for (const worker of workers) await this.#catchUp(worker);
    // The browser stops an idle service worker whenever it likes.
    for (const worker of context.serviceWorkers()) this.#catchUp(worker).catch(() => {});
  }

  async #watch(): Promise<void> {
    this.#isWatching = true;
    const release = async (worker: Worker): Promise<void> => {
      await this.#catchUp(worker);
      await worker.evaluate((message) => postMessage(message), CLOCK_IS_SET);
    };
    // A worker that has already ended needs no clock.
    const watchPage = (page: Page) =>
      page.on('worker', (worker) => release(worker).catch(() => {}));
    this.#context.pages().forEach(watchPage);
    this.#context.on('page', watchPage);
    this.#context.on('serviceworker', (worker) => this.#catchUp(worker).catch(() => {}));
    await this.#context.addInitScript(holdNewWorkers, CLOCK_IS_SET);
    for (const page of this.#context.pages()) await page.evaluate(holdNewWorkers, CLOCK_IS_SET);
  }

  async #catchUp(worker: Worker): Promise<void> {
    const behind = this.#ahead - (this.#applied.get(worker) ?? 0);
    this.#applied.set(worker, this.#ahead);
    await worker.evaluate(shiftClock, behind);
  }
}

/** Runs in the browser. */
function shiftClock(by: number): void {
  const before = Date;
  const now = (): number => before.now() + by;
  globalThis.Date = new Proxy(before, {
    construct: (target, args, as) => Reflect.construct(target, args.length ? args : [now()], as),
    get: (target, key) => (key === 'now' ? now : Reflect.get(target, key)),
  });
}

/** Runs in the browser. A worker that began on the true time would lock, its clock being set back. */
function holdNewWorkers(signal: string): void {
  globalThis.Worker = class extends globalThis.Worker {
    readonly #ready = new Promise<void>((resolve) => {
      this.addEventListener('message', ({ data }) => data === signal && resolve());
    });

    override postMessage(...args: [unknown, never]): void {
      void this.#ready.then(() => super.postMessage(...args));
    }
  };
}
