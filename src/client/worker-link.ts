import { type Remote, proxy, wrap } from 'comlink';
import { BehaviorSubject, Subject } from 'rxjs';
import type { AccessWorker, Answer, Calls } from '../device/api/calls.ts';
import type { DeviceEvent, DeviceState, Handoff, SyncStatus } from '../device/api/state.ts';
import type { Failure, Result } from '../errors/failure.ts';
import { errorFrom, failure } from './errors.ts';
import { claimKey, tabId } from './key-handoff.ts';

export type Call = <Name extends keyof Calls>(
  name: Name,
  ...args: Parameters<Calls[Name]>
) => Promise<Answer<Name>>;

const QUIET: SyncStatus = {
  isSyncing: false,
  offlineSince: undefined,
  lastSyncedAt: undefined,
  waiting: 0,
  needsYou: 0,
  toReview: 0,
  received: 0,
  error: undefined,
};

/**
 * The page's end of the access worker. Comlink would leave a call hanging for ever if the worker
 * died, so this watches a Web Lock that the worker holds, rejects what is in flight, and starts another.
 */
export class WorkerLink {
  readonly state$ = new BehaviorSubject<DeviceState>({ phase: 'starting' });
  readonly status$ = new BehaviorSubject<SyncStatus>(QUIET);
  readonly changed$ = new Subject<void>();
  handoff: Handoff | undefined;

  readonly #createWorker: () => Worker;
  readonly #inFlight = new Set<(reason: Failure) => void>();
  #isSpent = false;
  #worker: Worker | undefined;
  #remote: Promise<Remote<AccessWorker>> | undefined;

  constructor(createWorker: () => Worker) {
    this.#createWorker = createWorker;
    this.#launch(claimKey());
  }

  readonly call: Call = (name, ...args) =>
    new Promise((resolve, reject) => {
      const refuse = (reason: Failure): void => reject(errorFrom(reason));
      if (!this.#remote) return refuse(failure('worker-stopped'));
      this.#inFlight.add(refuse);
      this.#remote
        .then<Result<unknown>>((remote) => remote.call(name, args))
        .then((result) => (result.ok ? resolve(result.value as never) : refuse(result.error)))
        .catch(reject)
        .finally(() => {
          this.#inFlight.delete(refuse);
          this.#replaceIfSpent();
        });
    });

  close(): void {
    this.#stop();
    for (const subject of [this.state$, this.status$, this.changed$]) subject.complete();
  }

  #launch(handoff: Promise<Handoff | undefined>): void {
    const worker = this.#createWorker();
    const remote = wrap<AccessWorker>(worker);
    const onLoadError = (): void => {
      this.#stop();
      const cause = 'its access worker did not load';
      this.state$.next({ phase: 'failed', error: failure('device-fault', { cause }) });
    };
    worker.addEventListener('error', onLoadError);
    this.#worker = worker;
    this.#remote = (async () => {
      const listener = proxy((event: DeviceEvent) => this.#receive(event));
      const lifeline = await remote.start({ tab: tabId(), handoff: await handoff }, listener);
      worker.removeEventListener('error', onLoadError);
      void navigator.locks.request(lifeline, () => this.#relaunch(worker));
      return remote;
    })();
  }

  #relaunch(dead: Worker): void {
    if (this.#worker !== dead) return;
    const { handoff } = this;
    this.#stop();
    this.state$.next({ phase: 'starting' });
    this.#launch(Promise.resolve(handoff));
  }

  /** Nothing on the screen changes: the new worker reads the same state from storage. */
  #replaceIfSpent(): void {
    if (!this.#isSpent || this.#inFlight.size > 0) return;
    this.#stop();
    this.#launch(Promise.resolve(undefined));
  }

  #stop(): void {
    this.#isSpent = false;
    this.#worker?.terminate();
    this.#worker = this.#remote = this.handoff = undefined;
    for (const refuse of this.#inFlight) refuse(failure('worker-stopped'));
    this.#inFlight.clear();
  }

  #receive(event: DeviceEvent): void {
    if (event.type === 'changed') return this.changed$.next();
    if (event.type === 'sync') return this.status$.next(event.status);
    this.#isSpent = event.type === 'spent';
    if (event.type === 'spent') return this.#replaceIfSpent();
    this.handoff = event.handoff;
    this.state$.next(event.state);
  }
}
