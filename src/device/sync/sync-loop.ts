import { type Failure, hasCode } from '../../errors/failure.ts';
import type { SyncStatus } from '../api/state.ts';
import { asFailure } from '../as-failure.ts';
import type { Services } from '../services.ts';
import { type Refusal, isRefusal } from '../session/refusal.ts';
import type { Session } from '../session/session.ts';
import { backOff } from './back-off.ts';
import { deliver } from './deliver.ts';

export interface SyncLoopOptions {
  readonly services: Services;
  session(): Session | undefined;
  /** Something was stored, or the progress changed. */
  onProgress(): void;
  /** A round has ended; its caller waits for this. */
  onRound(outcome: { reachedServer: boolean; refusal: Refusal | undefined }): Promise<void>;
}

export type Progress = Pick<
  SyncStatus,
  'isSyncing' | 'offlineSince' | 'received' | 'documents' | 'error'
>;

/** Even with nothing to send and no event, a device asks this often whether it has been revoked. */
const CONTACT_EVERY = 60_000;

/** Runs sync rounds: deliver everyone's outbox, then pull for whoever is unlocked. One tab at a time. */
export class SyncLoop {
  progress: Progress = { isSyncing: false, offlineSince: undefined, received: 0, error: undefined };

  readonly #options: SyncLoopOptions;
  #running: Promise<void> = Promise.resolve();
  #queued: Promise<void> | undefined;
  #verify = false;
  #failures = 0;
  #cancelTimer: (() => void) | undefined;

  constructor(options: SyncLoopOptions) {
    this.#options = options;
  }

  /** Resolves after a round that began after this call. Requests that come meanwhile share one. */
  request({ verify = false } = {}): Promise<void> {
    this.#verify ||= verify;
    this.#queued ??= this.#running = this.#running.then(() => this.#round());
    return this.#queued;
  }

  async #round(): Promise<void> {
    const { platform } = this.#options.services;
    this.#cancelTimer?.();
    let session: Session | undefined;
    let error: Failure | undefined;
    let refusal: Refusal | undefined;
    try {
      await platform.locks.request('keyward-sync', {}, () => {
        this.#queued = undefined;
        session = this.#options.session();
        return this.#sync(session);
      });
    } catch (thrown) {
      if (isRefusal(thrown)) refusal = session && { session, failure: thrown.failure };
      else if (!session?.signal.aborted && !hasCode(thrown, 'locked')) error = asFailure(thrown);
    }

    const isOffline = error?.code === 'offline';
    const since = this.progress.offlineSince ?? new Date(platform.now()).toISOString();
    const status = {
      offlineSince: isOffline ? since : undefined,
      error: isOffline ? undefined : error,
    };
    this.progress = { ...status, isSyncing: false, received: 0 };
    platform.signal({ type: 'synced', status });
    const delay = error ? backOff(this.#failures++, platform.random) : CONTACT_EVERY;
    if (!error) this.#failures = 0;
    this.#cancelTimer = platform.after(delay, () => void this.request());
    await this.#options.onRound({ reachedServer: !error, refusal });
  }

  async #sync(session: Session | undefined): Promise<void> {
    const { services, onProgress } = this.#options;
    const verify = this.#verify;
    this.#verify = false;
    this.progress = { ...this.progress, isSyncing: true };
    onProgress();
    const stored = (documents = 0): void => {
      this.progress = { ...this.progress, received: this.progress.received + documents };
      services.platform.signal({ type: 'stored' });
      onProgress();
    };
    const onDocuments = (done: number, total: number): void => {
      this.progress = { ...this.progress, documents: { done, total } };
      onProgress();
    };
    const pull = async (): Promise<void> => {
      if (!session) return;
      const { pullAll, digest: loading } = await import('../unlocked.ts');
      const [digest, { now }] = [await loading, services.platform];
      await pullAll({ session, digest, verify, now, onCheckpoint: stored, onDocuments });
    };
    // Time spent locked counts too, should the clock be set back later.
    await services.steadyClock.now();
    await deliver(services, stored).catch(async (error: unknown) => {
      // One lane that the server turns away must not keep a revocation from arriving.
      if (!hasCode(error, 'offline')) await pull();
      throw error;
    });
    await pull().catch(async (error: unknown) => {
      // The standing changed since the push, and only a push says whether the vault must go.
      if (hasCode(error, 'sign-in-required')) await deliver(services, stored).catch(() => {});
      throw error;
    });
  }
}
