import { BehaviorSubject } from 'rxjs';
import type { SharingCalls } from '../device/api/sharing.ts';
import { causeOf } from '../errors/failure.ts';
import type { ServerInfo, SetupRequest } from '../protocol/auth.ts';
import type { Live } from './client.ts';
import type { Call } from './worker-link.ts';

export interface AuthProgress {
  /** How many sign-ins, unlocks and the like are under way. */
  readonly pending: number;
  /** Why the last of them failed, in English. */
  readonly error: string | undefined;
}

/** Signing in, locking and signing out. The client's `state$` shows the result. */
export class AuthService {
  readonly shareDocument: SharingCalls['shareDocument'];
  readonly #call: Call;
  readonly #progress = new BehaviorSubject<AuthProgress>({ pending: 0, error: undefined });

  constructor(call: Call) {
    this.#call = call;
    this.shareDocument = (...args) => call('shareDocument', ...args);
  }

  get progress$(): Live<AuthProgress> {
    return this.#progress;
  }

  /** Needs the network. */
  getServerInfo(): Promise<ServerInfo> {
    return this.#call('serverInfo');
  }

  /** Makes the first Administrator, with the token of the one-time link, and signs them in. */
  setUp(request: SetupRequest): Promise<void> {
    return this.#tracked(this.#call('setUp', request));
  }

  /** Works offline for someone who has signed in on this device before. */
  login(login: string, password: string): Promise<void> {
    return this.#tracked(this.#call('signIn', login, password));
  }

  /** Work that is waiting goes on uploading. */
  logout(): Promise<void> {
    return this.#tracked(this.#call('signOut'));
  }

  /** Locks every tab. */
  lock(): Promise<void> {
    return this.#tracked(this.#call('lock'));
  }

  unlock(password: string): Promise<void> {
    return this.#tracked(this.#call('unlock', password));
  }

  async #tracked(work: Promise<void>): Promise<void> {
    const report = (change: number, error?: string): void =>
      this.#progress.next({ pending: this.#progress.getValue().pending + change, error });
    report(1);
    try {
      await work;
      report(-1);
    } catch (error) {
      report(-1, causeOf(error));
      throw error;
    }
  }
}
