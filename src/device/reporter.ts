import { usernameRef } from '../commands/links.ts';
import { textOf } from '../engine/document.ts';
import type { DeviceEvent, SyncStatus } from './api/state.ts';
import { asFailure } from './as-failure.ts';
import { waitingIn } from './outbox/lane.ts';
import type { Services } from './services.ts';
import type { Gate } from './session/gate.ts';
import type { Session } from './session/session.ts';
import type { Progress, SyncLoop } from './sync/sync-loop.ts';

export interface ReporterParts {
  readonly services: Services;
  readonly gate: Gate;
  readonly sync: SyncLoop;
  emit(event: DeviceEvent): void;
}

/** Looks at storage after anything may have changed, and tells the page what has. */
export class Reporter {
  readonly #parts: ReporterParts;
  #running: Promise<void> = Promise.resolve();
  #queued: Promise<void> | undefined;
  #counts = { waiting: 0, needsYou: 0, toReview: 0 };
  #shown = '';

  constructor(parts: ReporterParts) {
    this.#parts = parts;
  }

  /** Requests that come while one is under way share the next. It never rejects. */
  report(): Promise<void> {
    this.#queued ??= this.#running = this.#running.then(() => {
      this.#queued = undefined;
      const { session } = this.#parts.gate;
      return this.#look(session).catch((error: unknown) => {
        if (!session?.signal.aborted) this.noteFailure(error);
      });
    });
    return this.#queued;
  }

  noteFailure(thrown: unknown): void {
    const error = asFailure(thrown);
    if (error.code === 'locked') return;
    this.#parts.sync.progress = { ...this.#parts.sync.progress, error };
    this.#showStatus();
  }

  async #look(session: Session | undefined): Promise<void> {
    const { services, gate, emit } = this.#parts;
    // What the status says must not run ahead of the documents that the page has been told of.
    const { progress } = this.#parts.sync;
    const lanes = await services.outbox.lanes();
    if (session && (await session.refresh()) && session === gate.session) {
      emit({ type: 'changed' });
      await this.#updateAccount(session);
    }
    gate.showSession();
    const own = lanes.filter(
      ({ enrolment }) => !session || enrolment === session.admission.enrolment,
    );
    this.#counts = {
      waiting: own.reduce((count, lane) => count + waitingIn(lane), 0),
      needsYou: session?.standpoint.problems ?? 0,
      toReview: session?.standpoint.toReview ?? 0,
    };
    this.#showStatus(progress);
  }

  /** The lock screen and the offline lockout need these while the vault is shut. */
  async #updateAccount({ admission, standpoint }: Session): Promise<void> {
    if (standpoint.syncedAt === undefined) return;
    const { accounts } = this.#parts.services;
    const { user, fullName } = standpoint.identity;
    const { maxLoginAttempts, lockoutDuration } = standpoint.policy;
    await accounts.applyPasskeyPolicy(standpoint.policy.allowPlatformPasskeysOnSharedDevices);
    const typed = textOf(standpoint.account, 'username');
    const username = typed && usernameRef(typed).name;
    const wanted = { user, fullName, username, lockout: { maxLoginAttempts, lockoutDuration } };
    const account = await accounts.get(admission.enrolment);
    if (JSON.stringify({ ...account, ...wanted }) === JSON.stringify(account)) return;
    await accounts.update(admission.enrolment, wanted);
  }

  status(progress = this.#parts.sync.progress): SyncStatus {
    const syncedAt = this.#parts.gate.session?.standpoint.syncedAt;
    return {
      ...progress,
      ...this.#counts,
      allowanceEndsAt: this.#parts.gate.session?.allowance.endsSoonAt,
      lastSyncedAt: syncedAt === undefined ? undefined : new Date(syncedAt).toISOString(),
    };
  }

  #showStatus(progress?: Progress): void {
    const status = this.status(progress);
    const shown = JSON.stringify(status);
    if (shown !== this.#shown) this.#parts.emit({ type: 'sync', status });
    this.#shown = shown;
  }
}
