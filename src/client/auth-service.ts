import { BehaviorSubject } from 'rxjs';
import type { PasswordRating, Security, SessionInfo } from '../device/api/auth.ts';
import type { SharingCalls } from '../device/api/sharing.ts';
import { causeOf } from '../errors/keyward-error.ts';
import type { FurtherStep, ServerInfo, SetupRequest, SignInStep } from '../protocol/auth.ts';
import type { StepAnswer } from '../protocol/sessions.ts';
import type { Live } from './client.ts';
import { Passkeys } from './passkeys.ts';
import { WaysInService } from './ways-in.ts';
import type { Call } from './worker-link.ts';

export interface AuthProgress {
  /** How many sign-ins, unlocks and the like are under way. */
  readonly pending: number;
  /** Why the last of them failed, in English. */
  readonly error: string | undefined;
}

/** A code that the server asks of someone who is signed in. */
export interface CodeRequest {
  readonly step: SignInStep;
  /** After a wrong code it may be called again. */
  answer(code: string): Promise<void>;
}

/** Signing in, locking and signing out. The client's `state$` shows the result. */
export class AuthService extends WaysInService {
  readonly shareDocument: SharingCalls['shareDocument'];
  readonly passkeys: Passkeys;
  readonly #call: Call;
  readonly #progress = new BehaviorSubject<AuthProgress>({ pending: 0, error: undefined });

  constructor(call: Call) {
    super(call);
    this.#call = call;
    this.passkeys = new Passkeys(call);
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

  /**
   * Takes an email address or a username, and works offline for someone who has signed in on this
   * device before. Resolves with a step if the server wants more: see `answerStep`.
   */
  login(login: string, password: string): Promise<SignInStep | undefined> {
    return this.#tracked(this.#call('signIn', login, password));
  }

  /** Signs in or unlocks. With no user named, the browser offers every passkey that it has. */
  loginWithPasskey(login?: string): Promise<SignInStep | undefined> {
    const ready = Promise.all([this.#call('passkeyRequest', login), import('./webauthn.ts')]);
    const asked = ready.then(([request, { askPasskey }]) => askPasskey(request, login));
    return this.#tracked(asked.then((answer) => this.#call('signInWithPasskey', answer)));
  }

  /** Whether a passkey has been used for this account on this device. */
  hasPasskey(login: string): Promise<boolean> {
    return this.#call('hasPasskey', login);
  }

  /** Answers the step of the `challenged` state. Resolves with the next one, if there is one. */
  answerStep(answer: StepAnswer): Promise<SignInStep | undefined> {
    return this.#tracked(this.#call('answerStep', answer));
  }

  cancelStep(): Promise<void> {
    return this.#call('cancelStep');
  }

  /** Locks every tab. */
  lock(): Promise<void> {
    return this.#tracked(this.#call('lock'));
  }

  unlock(password: string): Promise<SignInStep | undefined> {
    return this.#tracked(this.#call('unlock', password));
  }

  /** Locks the session, for its user to come back to, and makes way for someone else. */
  switchUser(): Promise<void> {
    return this.#tracked(this.#call('switchUser'));
  }

  /** Works offline. Work that is waiting goes on uploading. */
  logout(): Promise<void> {
    return this.#tracked(this.#call('signOut'));
  }

  /** Needs the network. Every other device must then sign in again through the server. */
  logoutAllDevices(): Promise<void> {
    return this.#tracked(this.#call('signOutEverywhere'));
  }

  /** Deletes a user's vault from this device. Their saved work goes on uploading. */
  removeAccount(user: string): Promise<void> {
    return this.#call('removeAccount', user);
  }

  /** Whether the session is unlocked and good: by the server's word, or offline by the device's clocks. */
  validateSession(): Promise<boolean> {
    return this.#call('validateSession');
  }

  /** Extends the session under a new token, which stays in the vault. Needs the network. */
  refreshSession(): Promise<void> {
    return this.#call('refreshSession');
  }

  /**
   * The active sessions of a user, by default the signed-in one, as of the last sync.
   * `includeAway` adds the last session of each other device that they are still enrolled on.
   */
  getUserSessions(user?: string, { includeAway = false } = {}): Promise<SessionInfo[]> {
    return this.#call('sessionsOf', user, includeAway);
  }

  /** Its device must sign in again through the server. Needs the network. */
  revokeSession(session: string): Promise<void> {
    return this.#thenSync(this.#call('revoke', session, 'session'));
  }

  /** The device that this session ran on erases its user's vault. Needs the network. */
  revokeDevice(session: string): Promise<void> {
    return this.#thenSync(this.#call('revoke', session, 'device'));
  }

  /** Sets someone's password, offline too. Unless told otherwise, they must change it at first use. */
  setPassword(user: string, password: string, { mustChange = true } = {}): Promise<void> {
    return this.#call('setPassword', user, password, mustChange);
  }

  /** Needs the network. The user's other devices must sign in again. */
  changePassword(current: string, password: string): Promise<void> {
    return this.#thenSync(this.#call('changePassword', current, password));
  }

  /** How a password for this user fares under the company's rules. It does not leave the device. */
  ratePassword(password: string, user = ''): Promise<PasswordRating> {
    return this.#call('ratePassword', password, user);
  }

  getSecurity(): Promise<Security> {
    return this.#call('security');
  }

  /** It replaces any earlier one, and its recovery codes, once a code has been given. */
  async setUpSecondFactor(password: string): Promise<CodeRequest> {
    return this.#codeRequest(await this.#call('setUpSecondFactor', password));
  }

  removeSecondFactor(password: string): Promise<void> {
    return this.#thenSync(this.#call('removeSecondFactor', password));
  }

  /** For a session that began on the device, while the sync status says `second-factor-required`. */
  async askSecondFactor(): Promise<CodeRequest | undefined> {
    const further = await this.#call('askSecondFactor');
    if (!further) await this.#call('syncNow');
    return further && this.#codeRequest(further);
  }

  async #tracked<Value>(work: Promise<Value>): Promise<Value> {
    const report = (change: number, error?: string): void =>
      this.#progress.next({ pending: this.#progress.getValue().pending + change, error });
    report(1);
    try {
      const value = await work;
      report(-1);
      return value;
    } catch (error) {
      report(-1, causeOf(error));
      throw error;
    }
  }

  #codeRequest(further: FurtherStep): CodeRequest {
    return {
      step: further.step,
      answer: (code) => this.#thenSync(this.#call('giveCode', further, code)),
    };
  }

  /** So that what is read next shows the change. */
  async #thenSync(change: Promise<void>): Promise<void> {
    await change;
    await this.#call('syncNow');
  }
}
