import { EVENTS_PATH } from '../../protocol/routes.ts';
import type { Platform } from '../platform.ts';
import type { Session } from '../session/session.ts';
import { backOff } from './back-off.ts';
import { bearer } from './server-api.ts';

/** The server sends a heartbeat more often than this. */
const SILENCE = 60_000;

/**
 * Listens for the server's word that there is something to pull. One tab listens for all, since a
 * browser allows few connections to a host. EventSource cannot send a bearer header, so this fetches.
 */
export class LiveUpdates {
  readonly #platform: Platform;
  readonly #session: Session;
  readonly #onNews: () => void;
  #stopWaiting: (() => void) | undefined;

  constructor(platform: Platform, session: Session, onNews: () => void) {
    this.#platform = platform;
    this.#session = session;
    this.#onNews = onNews;
    const { signal } = session;
    signal.addEventListener('abort', () => this.reconnect());
    // It rejects only if the session closes while another tab is the listener.
    platform.locks
      .request('keyward-events', { signal }, () => this.#keepListening())
      .catch(() => {});
  }

  /** The server has just answered, so there is no need to wait out a back-off. */
  reconnect(): void {
    this.#stopWaiting?.();
  }

  async #keepListening(): Promise<void> {
    const { signal } = this.#session;
    for (let failures = 0; !signal.aborted; failures++) {
      if (await this.#listen()) {
        failures = 0;
        // A sync finds out whether the server has gone, or only the stream.
        if (!signal.aborted) this.#onNews();
      }
      if (signal.aborted) return;
      await new Promise<void>((resolve) => {
        const cancel = this.#platform.after(backOff(failures, this.#platform.random), resolve);
        this.#stopWaiting = () => {
          cancel();
          resolve();
        };
      });
    }
  }

  /** Says whether the stream ever opened. */
  async #listen(): Promise<boolean> {
    const silence = new AbortController();
    let cancel = this.#platform.after(SILENCE, () => silence.abort());
    let hasOpened = false;
    try {
      const response = await this.#platform.fetch(EVENTS_PATH, {
        headers: bearer(await this.#session.connection.token()),
        signal: AbortSignal.any([this.#session.signal, silence.signal]),
      });
      hasOpened = response.headers.get('content-type')?.startsWith('text/event-stream') ?? false;
      const reader = hasOpened ? response.body?.getReader() : undefined;
      for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
        cancel();
        cancel = this.#platform.after(SILENCE, () => silence.abort());
        // There is one kind of event, and a heartbeat has no letters, so even half of one tells.
        if (/[a-z]/.test(new TextDecoder().decode(chunk.value))) this.#onNews();
      }
    } catch {
      // The stream is only a hint. A sync reports whatever is really wrong.
    }
    cancel();
    silence.abort();
    return hasOpened;
  }
}
