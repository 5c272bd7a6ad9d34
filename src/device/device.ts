import { type Result, fail } from '../errors/failure.ts';
import type { Calls, DeviceCalls, StartOptions } from './api/calls.ts';
import type { DeviceEvent } from './api/state.ts';
import { asFailure } from './as-failure.ts';
import { entryCalls } from './calls/entry-calls.ts';
import { wayInCalls } from './calls/way-in-calls.ts';
import { type Platform, type Signal, holdLock } from './platform.ts';
import { Reporter } from './reporter.ts';
import { type Services, servicesOn } from './services.ts';
import { Gate } from './session/gate.ts';
import { isRefusal } from './session/refusal.ts';
import type { Session } from './session/session.ts';
import { post } from './sync/server-api.ts';
import { SyncLoop } from './sync/sync-loop.ts';
import type * as Unlocked from './unlocked.ts';
import { tabLock } from './vault/drafts.ts';

const TICK = 1_000;
/** Fewer documents take less memory than a new worker is worth. */
const HEAVY = 5_000;

/** One tab's access worker: it wires the gate, the sync loop and the calls together. */
export class Device {
  readonly #services: Services;
  readonly #gate: Gate;
  readonly #sync: SyncLoop;
  readonly #reporter: Reporter;
  readonly #calls: DeviceCalls;
  #unlocked: typeof Unlocked | undefined;
  #live: Unlocked.LiveUpdates | undefined;

  private constructor(platform: Platform, tab: string, emit: (event: DeviceEvent) => void) {
    const services = servicesOn(platform);
    this.#services = services;
    this.#gate = new Gate({
      services,
      open: async (admission) => {
        this.#unlocked ??= await import('./unlocked.ts');
        return this.#unlocked.Session.open({
          services,
          admission,
          tab,
          onSaved: () => this.#saved(),
        });
      },
      onState: (state, handoff) => {
        emit({ type: 'state', state, handoff });
        void this.#reporter.report();
      },
      onOpened: (session) => {
        this.#opened(session);
        const retire = async (): Promise<void> => {
          await session.close();
          const isHeavy = session.standpoint.size >= HEAVY;
          if (isHeavy && (await this.#gate.isVacant())) emit({ type: 'spent' });
        };
        session.signal.addEventListener('abort', () => void this.#watch(retire()));
      },
      onShut: () => void this.#sync.request(),
    });
    this.#sync = new SyncLoop({
      services,
      session: () => this.#gate.session,
      onProgress: () => void this.#reporter.report(),
      onRound: async ({ reachedServer, refusal }) => {
        if (reachedServer) this.#live?.reconnect();
        await this.#watch(refusal ? this.#gate.obey(refusal) : this.#gate.follow());
        await this.#reporter.report();
      },
    });
    this.#reporter = new Reporter({ services, gate: this.#gate, sync: this.#sync, emit });
    this.#calls = this.#deviceCalls();
  }

  static async start(
    platform: Platform,
    options: StartOptions,
    emit: (event: DeviceEvent) => void,
  ) {
    const device = new Device(platform, options.tab, emit);
    try {
      await Promise.all([
        holdLock(platform.locks, tabLock(options.tab)),
        device.#gate.start(options.handoff),
      ]);
      platform.onSignal((signal) => void device.#watch(device.#receive(signal)));
      if (!device.#gate.session) void device.#sync.request();
    } catch (error) {
      emit({
        type: 'state',
        state: { phase: 'failed', error: asFailure(error) },
        handoff: undefined,
      });
    }
    return device;
  }

  /** Never rejects: Comlink would drop an error's code. */
  async call(name: keyof Calls, args: readonly unknown[]): Promise<Result<unknown>> {
    try {
      const own = callIn(this.#calls, name);
      return { ok: true, value: await (own ? own(...args) : this.#callUnlocked(name, args)) };
    } catch (error) {
      return { ok: false, error: asFailure(error) };
    }
  }

  async #callUnlocked(name: keyof Calls, args: readonly unknown[]): Promise<unknown> {
    const session = this.#gate.session ?? fail('locked');
    const calls =
      this.#unlocked?.workspaceCalls(session, () => this.#sync.request()) ?? fail('locked');
    const call = callIn(calls, name) ?? fail('unknown-route', { route: name });
    // The last keystrokes before a lock must reach the vault, so a draft waits for no verdict.
    if (name === 'putDraft') return call(...args);
    await this.#gate.enforce();
    if (session.signal.aborted) fail('locked');
    return session.untilClosed(call(...args)).catch(async (error: unknown) => {
      if (isRefusal(error)) await this.#gate.obey({ session, failure: error.failure });
      throw error;
    });
  }

  #deviceCalls(): DeviceCalls {
    const { platform } = this.#services;
    const gate = this.#gate;
    return {
      serverInfo: () => post(platform, 'info', {}),
      async setUp(request) {
        await post(platform, 'setup', request);
        await gate.signIn(request.email, request.password);
      },
      ...entryCalls(this.#services, gate, () => this.#sync.request()),
      ...wayInCalls(this.#services, gate),
      async noteActivity() {
        await gate.enforce();
        await gate.session?.noteActivity();
      },
      wake: async () => {
        await gate.enforce();
        void this.#sync.request();
      },
      syncNow: () => this.#sync.request({ verify: true }).then(() => this.#reporter.status()),
    };
  }

  #saved(): void {
    this.#services.platform.signal({ type: 'stored' });
    void this.#reporter.report();
    void this.#sync.request();
  }

  #opened(session: Session): void {
    const { platform } = this.#services;
    let cancel: (() => void) | undefined;
    const tick = (): void => {
      cancel = platform.after(TICK, tick);
      void this.#watch(this.#gate.enforce());
      if (platform.now() < session.standpoint.validUntil) return;
      void this.#reporter.report();
      void this.#sync.request();
    };
    if (!this.#unlocked || session.signal.aborted) return;
    this.#live = new this.#unlocked.LiveUpdates(platform, session, () => void this.#sync.request());
    session.signal.addEventListener('abort', () => {
      cancel?.();
      this.#live = undefined;
    });
    tick();
    void this.#sync.request();
  }

  async #receive(signal: Signal): Promise<void> {
    const gate = this.#gate;
    switch (signal.type) {
      case 'presence':
        return gate.follow(signal.handoff);
      case 'shut':
        return gate.followShut(signal.presence, signal.unlockId);
      case 'key-wanted':
        if (!gate.session) return undefined;
        await gate.enforce();
        return this.#services.platform.signal({ type: 'presence', handoff: gate.handoff });
      case 'synced':
        this.#sync.progress = { ...this.#sync.progress, ...signal.status };
        return this.#reporter.report();
      case 'stored':
        return this.#reporter.report();
    }
  }

  /** Work that no call is waiting for has nobody to reject to, so its failure goes into the status. */
  async #watch(work: Promise<void>): Promise<void> {
    await work.catch((error: unknown) => this.#reporter.noteFailure(error));
  }
}

function callIn(
  calls: object,
  name: string,
): ((...args: readonly unknown[]) => Promise<unknown>) | undefined {
  return Object.hasOwn(calls, name) ? Reflect.get(calls, name) : undefined;
}
