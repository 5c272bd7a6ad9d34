import { KeywardError, fail, failure } from '../../errors/failure.ts';
import type { Admission } from '../accounts/admission.ts';
import type { LockReason } from '../api/state.ts';
import type { Services } from '../services.ts';
import { Drafts } from '../vault/drafts.ts';
import type { Credentials } from '../vault/records.ts';
import { Vault } from '../vault/vault.ts';
import { Journal } from '../workspace/journal.ts';
import { Workspace } from '../workspace/workspace.ts';
import { Allowance } from './allowance.ts';
import { Connection } from './connection.ts';
import { IdleClock } from './idle-clock.ts';
import { type Standpoint, standpointOf } from './standpoint.ts';

export interface SessionOptions {
  readonly services: Services;
  readonly admission: Admission;
  readonly tab: string;
  onSaved(): void;
}

const MINUTE = 60_000;

/** One tab's hold on an unlocked vault. All the keys and plaintext that a tab has are under here. */
export class Session {
  readonly services: Services;
  readonly admission: Admission;
  readonly credentials: Credentials;
  readonly vault: Vault;
  readonly workspace: Workspace;
  readonly drafts: Drafts;
  readonly connection: Connection;
  readonly allowance: Allowance;
  /** Aborts the moment the session closes. */
  readonly signal: AbortSignal;

  readonly #closing = new AbortController();
  readonly #idle: IdleClock;
  #standpoint: Standpoint | undefined;
  #revision = -1;
  #closed: Promise<void> | undefined;

  private constructor(
    { services, admission, tab, onSaved }: SessionOptions,
    stored: { vault: Vault; credentials: Credentials; journal: Journal; activity: number },
  ) {
    const { platform } = services;
    const { vault, credentials, journal } = stored;
    const { signal } = this.#closing;
    this.services = services;
    this.admission = admission;
    this.credentials = credentials;
    this.vault = vault;
    this.signal = signal;
    this.workspace = new Workspace({ services, vault, journal, credentials, signal, onSaved });
    this.drafts = new Drafts(vault, journal, platform.locks, tab);
    const allowance = new Allowance(services, vault, () => this.standpoint.offlineAllowance);
    this.allowance = allowance;
    const { enrolment } = credentials;
    this.connection = new Connection({ services, vault, journal, allowance, enrolment, signal });
    this.#idle = new IdleClock(platform, stored.activity);
  }

  /** Refuses with `sign-in-required` if the vault has lost its credentials. */
  static async open(options: SessionOptions): Promise<Session> {
    const { services, admission } = options;
    const vault = new Vault(services.platform, admission.enrolment, admission.key);
    try {
      const credentials = (await vault.get<Credentials>('credentials')) ?? fail('sign-in-required');
      const journal = await Journal.open(services.outbox, credentials);
      const activity = (await vault.get<number>('activity')) ?? 0;
      const session = new Session(options, { vault, credentials, journal, activity });
      await session.refresh();
      return session;
    } catch (error) {
      vault.close();
      throw error;
    }
  }

  get standpoint(): Standpoint {
    return this.#standpoint ?? fail('locked');
  }

  get hasTimedOut(): boolean {
    return this.#isIdleFor(this.standpoint.policy.sessionTimeout);
  }

  /** Reads the standpoint again, and says whether documents or rights have changed since the last time. */
  refresh(): Promise<boolean> {
    return this.workspace.use(async (desk) => {
      const { revision } = this.workspace;
      const isChanged = revision !== this.#revision || +desk.now >= this.standpoint.validUntil;
      this.#standpoint = await standpointOf(desk);
      this.#revision = revision;
      return isChanged;
    });
  }

  /** Why the session may not go on, if there is a reason. */
  async verdict(): Promise<LockReason | 'timed-out' | undefined> {
    if (this.#idle.wasSetBack()) return 'clock-set-back';
    if (await this.allowance.isOver()) return 'offline-too-long';
    if (!this.#idleVerdict()) return undefined;
    // The user may be busy in another tab.
    const shared = (await this.vault.get<number>('activity')) ?? 0;
    if (shared > this.#idle.lastActive) this.#idle.activeAt(shared);
    return this.#idle.wasSetBack() ? 'clock-set-back' : this.#idleVerdict();
  }

  async noteActivity(): Promise<void> {
    const activity = this.services.platform.now();
    this.#idle.activeAt(activity);
    // A full disk must not keep anyone from reading their documents.
    await this.vault.write({ activity }).catch(() => undefined);
  }

  /** Rejects at once if the session closes first, and so never hands over an answer after a lock. */
  untilClosed<Value>(work: Promise<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      const refuse = (): void => reject(new KeywardError(failure('locked')));
      this.signal.addEventListener('abort', refuse);
      void work
        .then(resolve, reject)
        .finally(() => this.signal.removeEventListener('abort', refuse));
    });
  }

  /** Calls stop at once. The key goes as soon as the last keystrokes are in the vault. */
  close(): Promise<void> {
    this.#closed ??= this.vault
      .exclusively(() => this.drafts.flushed())
      .then(() => this.vault.close());
    this.#closing.abort();
    return this.#closed;
  }

  /** Locking comes first, however long it has been: the same password then opens a new session. */
  #idleVerdict(): 'idle' | 'timed-out' | undefined {
    if (this.#isIdleFor(this.standpoint.policy.sessionIdleTimeout)) return 'idle';
    return this.hasTimedOut ? 'timed-out' : undefined;
  }

  #isIdleFor(minutes: number): boolean {
    return minutes > 0 && this.#idle.idleFor >= minutes * MINUTE;
  }
}
