import type { ServerInfo, SetupRequest } from '../protocol/auth.ts';
import type { Call } from './worker-link.ts';

/** Signing in, locking and signing out. The client's `state$` shows the result. */
export class AuthService {
  readonly #call: Call;

  constructor(call: Call) {
    this.#call = call;
  }

  /** Needs the network. */
  getServerInfo(): Promise<ServerInfo> {
    return this.#call('serverInfo');
  }

  /** Makes the first Administrator, with the token of the one-time link, and signs them in. */
  setUp(request: SetupRequest): Promise<void> {
    return this.#call('setUp', request);
  }

  /** Works offline for someone who has signed in on this device before. */
  login(login: string, password: string): Promise<void> {
    return this.#call('signIn', login, password);
  }

  /** Work that is waiting goes on uploading. */
  logout(): Promise<void> {
    return this.#call('signOut');
  }

  /** Locks every tab. */
  lock(): Promise<void> {
    return this.#call('lock');
  }

  unlock(password: string): Promise<void> {
    return this.#call('unlock', password);
  }
}
