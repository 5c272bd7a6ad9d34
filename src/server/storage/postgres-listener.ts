import pg from 'pg';
import type { Logger } from 'pino';
import { causeOf } from '../../errors/failure.ts';

export const CHANNEL = 'keyward';

const FIRST_RETRY = 100;
const LONGEST_RETRY = 5_000;

/** Hears other processes' announcements, on a connection of its own that it keeps open. */
export class PostgresListener {
  /** Sent with this process's announcements, so that it does not hear them twice. */
  readonly id = crypto.randomUUID();

  readonly #config: pg.ClientConfig;
  readonly #logger: Logger;
  readonly #listeners: (() => void)[] = [];
  #client: pg.Client | undefined;
  #connecting: Promise<void> | undefined;
  #retry: NodeJS.Timeout | undefined;
  #failures = 0;

  constructor(config: pg.ClientConfig, logger: Logger) {
    this.#config = config;
    this.#logger = logger;
  }

  add(listener: () => void): void {
    this.#listeners.push(listener);
    this.#connecting ??= this.#connect();
  }

  tell(): void {
    for (const listener of this.#listeners) listener();
  }

  async close(): Promise<void> {
    const client = this.#client;
    this.#client = undefined;
    this.#listeners.length = 0;
    clearTimeout(this.#retry);
    await this.#connecting;
    await client?.end();
  }

  async #connect(): Promise<void> {
    const client = (this.#client = new pg.Client(this.#config));
    client.on('error', (error) => this.#lost(client, error));
    client.on('notification', ({ payload }) => payload !== this.id && this.tell());
    try {
      await client.connect();
      await client.query(`listen ${CHANNEL}`);
      this.#failures = 0;
      // What was announced while nobody listened is not sent again.
      this.tell();
    } catch (error) {
      this.#lost(client, error);
    }
  }

  #lost(client: pg.Client, error: unknown): void {
    if (client !== this.#client) return;
    this.#client = undefined;
    void client.end();
    if (this.#failures === 0) {
      this.#logger.warn({ cause: causeOf(error) }, 'Lost the database connection; reconnecting');
    }
    const delay = Math.min(FIRST_RETRY * 2 ** this.#failures++, LONGEST_RETRY);
    this.#retry = setTimeout(() => (this.#connecting = this.#connect()), delay);
  }
}
