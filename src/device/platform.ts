import type { Presence } from './accounts/accounts.ts';
import type { Handoff, SyncStatus } from './api/state.ts';

/** What the workers of one device tell each other. Storage holds the truth; these say when to look. */
export type Signal =
  /** Who is at the device may have changed. If it is unlocked, this brings the key. */
  | { readonly type: 'presence'; readonly handoff?: Handoff }
  | { readonly type: 'shut'; readonly presence: Presence; readonly unlockId: string }
  | { readonly type: 'key-wanted' }
  /** The vault or the outbox was written. */
  | { readonly type: 'stored' }
  | { readonly type: 'synced'; readonly status: Pick<SyncStatus, 'offlineSince' | 'error'> };

export interface Locks {
  request<Value>(
    name: string,
    options: { mode?: 'shared' | 'exclusive'; signal?: AbortSignal },
    work: () => Promise<Value>,
  ): Promise<Value>;
  query(): Promise<{ held?: readonly { name?: string }[] }>;
}

/** All that the device code takes from its surroundings. */
export interface Platform {
  readonly storage: { readonly indexedDB: IDBFactory; readonly IDBKeyRange: typeof IDBKeyRange };
  readonly locks: Locks;
  /** Reaches every other worker of the device, but not this one. */
  signal(signal: Signal): void;
  /** Returns what stops the listening. */
  onSignal(listener: (signal: Signal) => void): () => void;
  fetch(path: string, init: RequestInit): Promise<Response>;
  /** The wall clock, in milliseconds. */
  now(): number;
  /** A clock that nobody can set, though it may stop during sleep. */
  monotonic(): number;
  /** Returns what cancels it. */
  after(milliseconds: number, work: () => void): () => void;
  random(): number;
  /** The cost of a new password wrap: memory in KiB, and passes. */
  readonly argon2: { readonly memory: number; readonly passes: number };
}

export function browserPlatform(): Platform {
  const channel = new BroadcastChannel('keyward');
  return {
    storage: { indexedDB, IDBKeyRange },
    locks: navigator.locks,
    signal: channel.postMessage.bind(channel),
    onSignal(listener) {
      const receive = ({ data }: MessageEvent<Signal>): void => listener(data);
      channel.addEventListener('message', receive);
      return () => channel.removeEventListener('message', receive);
    },
    fetch: (path, init) => fetch(path, init),
    now: () => Date.now(),
    monotonic: () => performance.now(),
    after(milliseconds, work) {
      const timer = setTimeout(work, milliseconds);
      return () => clearTimeout(timer);
    },
    random: Math.random,
    argon2: { memory: 65_536, passes: 3 },
  };
}

/** Takes a lock and keeps it until the signal aborts, or the worker ends. Resolves once it is held. */
export function holdLock(locks: Locks, name: string, until?: AbortSignal): Promise<void> {
  return new Promise((held) => {
    void locks.request(name, { mode: 'shared' }, () => {
      held();
      return new Promise<unknown>((release) =>
        until?.aborted ? release(undefined) : until?.addEventListener('abort', release),
      );
    });
  });
}

export async function heldLocks(locks: Locks): Promise<(string | undefined)[]> {
  return (await locks.query()).held?.map((lock) => lock.name) ?? [];
}
