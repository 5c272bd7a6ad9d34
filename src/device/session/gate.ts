import { fail } from '../../errors/failure.ts';
import type { Presence } from '../accounts/accounts.ts';
import {
  type Admission,
  type AskServer,
  type UnlockSecret,
  admitByServer,
} from '../accounts/admission.ts';
import type { AccountSummary, DeviceState, EndReason, Handoff, LockReason } from '../api/state.ts';
import { heldLocks, holdLock } from '../platform.ts';
import type { Services } from '../services.ts';
import { post } from '../sync/server-api.ts';
import type { VaultKey } from '../vault/vault.ts';
import { type PasswordAttempt, openWithPassword } from './open-with-password.ts';
import { Session } from './session.ts';

export interface GateOptions {
  readonly services: Services;
  readonly tab: string;
  onState(state: DeviceState, handoff: Handoff | undefined): void;
  onOpened(session: Session): void;
  onSaved(): void;
}

/** Held by every unlocked tab, so that a new one knows whether there is anyone to ask for the key. */
const UNLOCKED = 'keyward-unlocked';
const KEY_PATIENCE = 1_500;

/** Who is at this device and whether it is unlocked, kept the same in every tab. */
export class Gate {
  session: Session | undefined;
  readonly #options: GateOptions;
  #unlockId = '';
  #shown = '';
  #turn: Promise<unknown> = Promise.resolve();

  constructor(options: GateOptions) {
    this.#options = options;
  }

  get handoff(): Handoff | undefined {
    return this.session && { ...this.session.admission, unlockId: this.#unlockId };
  }

  async start(handoff: Handoff | undefined): Promise<void> {
    const { platform } = this.#options.services;
    const isOpenElsewhere = (await heldLocks(platform.locks)).includes(UNLOCKED);
    const offered = isOpenElsewhere ? await this.#askForKey() : undefined;
    await this.follow(offered ?? handoff);
  }

  /** Brings this tab in line with the stored presence. A key counts only for the unlock it came from. */
  follow(offered?: Handoff): Promise<void> {
    return this.#inTurn(async () => {
      const presence = await this.#options.services.accounts.presence();
      const unlockId = presence.enrolment && presence.unlockId;
      const handoff = [this.handoff, offered].find((each) => each && each.unlockId === unlockId);
      if (!handoff) return this.#showShut(presence);
      if (this.session?.admission.enrolment === handoff.enrolment) {
        this.#unlockId = handoff.unlockId;
        return this.showSession();
      }
      const session = await this.#open({
        enrolment: handoff.enrolment,
        key: handoff.key as VaultKey,
      });
      const verdict = await session.verdict();
      if (!verdict) return this.#adopt(session, handoff.unlockId);
      await session.close();
      return this.#shut(presenceAfter(verdict, handoff.enrolment));
    });
  }

  /** Another tab has locked or signed out. */
  followShut(presence: Presence, unlockId: string): Promise<void> {
    return unlockId === this.handoff?.unlockId
      ? this.#inTurn(() => this.#showShut(presence))
      : this.follow();
  }

  signIn(login: string, password: string): Promise<void> {
    return this.#inTurn(async () => {
      const known = await this.#options.services.accounts.all();
      const account = known.find(({ user }) => user === login.trim().toLowerCase());
      await this.#enter({ login, password, account, isUnlock: false });
    });
  }

  /** A full sign-in by any other proof than a password that the user types. */
  signInThrough(ask: AskServer, secret: UnlockSecret): Promise<void> {
    return this.#inTurn(async () => {
      const admission = await admitByServer(this.#options.services, ask, secret);
      await this.#present(await this.#open(admission));
    });
  }

  unlock(password: string): Promise<void> {
    return this.#inTurn(async () => {
      const { accounts } = this.#options.services;
      const { enrolment } = await accounts.presence();
      const account = (enrolment && (await accounts.get(enrolment))) || fail('session-ended');
      await this.#enter({ login: account.user, password, account, isUnlock: true });
    });
  }

  /** Judges the clocks, and locks or ends the session if they say so. */
  async enforce(): Promise<void> {
    const { session } = this;
    const verdict = await session?.verdict();
    if (!verdict || session !== this.session) return;
    await (verdict === 'timed-out' ? this.signOut(verdict) : this.lock(verdict));
  }

  /** The screen empties first; storage and the other tabs follow. */
  async lock(reason: LockReason): Promise<void> {
    const { session } = this;
    if (!session) return;
    const account = summaryOf(session.standpoint.identity);
    const closed = this.#drop();
    this.#show({ phase: 'locked', account, reason });
    await this.#inTurn(() => this.#shut(presenceAfter(reason, session.admission.enrolment)));
    await closed;
  }

  signOut(endReason?: EndReason): Promise<void> {
    return this.#inTurn(async () => {
      const { session } = this;
      const token = await session?.connection.token().catch(() => undefined);
      await this.#shut({ endReason });
      // Offline, the server's session runs out by itself, or ends with the next one here.
      if (token) post(this.#options.services.platform, 'sign-out', {}, { token }).catch(() => {});
    });
  }

  /** Shows the open session's identity, if it has changed. */
  showSession(): void {
    if (!this.session) return;
    const { identity, syncedAt } = this.session.standpoint;
    if (syncedAt === undefined) this.#show({ phase: 'enrolling', account: summaryOf(identity) });
    else this.#show({ phase: 'unlocked', identity });
  }

  async #enter(attempt: PasswordAttempt): Promise<void> {
    const { services } = this.#options;
    const session = await openWithPassword(services, attempt, (admission) => this.#open(admission));
    await this.#present(session);
  }

  async #present(session: Session): Promise<void> {
    const { services } = this.#options;
    const unlockId = crypto.randomUUID();
    try {
      await session.noteActivity();
      await services.accounts.setPresence({ enrolment: session.admission.enrolment, unlockId });
    } catch (error) {
      await session.close();
      throw error;
    }
    await this.#adopt(session, unlockId);
    services.platform.signal({ type: 'presence', handoff: this.handoff });
  }

  #open(admission: Admission): Promise<Session> {
    const { services, tab, onSaved } = this.#options;
    return Session.open({ services, admission, tab, onSaved });
  }

  async #adopt(session: Session, unlockId: string): Promise<void> {
    // Passing through `starting` empties the screen between one user and the next.
    if (this.session) this.#show({ phase: 'starting' });
    await this.#drop();
    this.session = session;
    this.#unlockId = unlockId;
    await holdLock(this.#options.services.platform.locks, UNLOCKED, session.signal);
    this.showSession();
    this.#options.onOpened(session);
  }

  /** The signal carries the presence, so that the other tabs lock even if storage fails. */
  async #shut(presence: Presence): Promise<void> {
    const { accounts, platform } = this.#options.services;
    try {
      await accounts.setPresence(presence);
    } finally {
      platform.signal({ type: 'shut', presence, unlockId: this.#unlockId });
      await this.#showShut(presence);
    }
  }

  async #showShut(presence: Presence): Promise<void> {
    const closed = this.#drop();
    const accounts = await this.#options.services.accounts.all();
    const account = accounts.find(({ enrolment }) => enrolment === presence.enrolment);
    if (account && presence.enrolment) {
      const reason = presence.lockReason ?? 'restarted';
      this.#show({ phase: 'locked', account: summaryOf(account), reason });
    } else {
      const reason = presence.enrolment === undefined ? presence.endReason : undefined;
      this.#show({ phase: 'signed-out', accounts: accounts.map(summaryOf), reason });
    }
    await closed;
  }

  async #drop(): Promise<void> {
    const { session } = this;
    this.session = undefined;
    await session?.close();
  }

  #show(state: DeviceState): void {
    const shown = JSON.stringify([state, this.handoff?.unlockId]);
    if (shown !== this.#shown) this.#options.onState(state, this.handoff);
    this.#shown = shown;
  }

  #askForKey(): Promise<Handoff | undefined> {
    const { platform } = this.#options.services;
    return new Promise((resolve) => {
      const stop = platform.onSignal(
        (signal) => signal.type === 'presence' && settle(signal.handoff),
      );
      const cancel = platform.after(KEY_PATIENCE, () => settle(undefined));
      function settle(handoff: Handoff | undefined): void {
        stop();
        cancel();
        resolve(handoff);
      }
      platform.signal({ type: 'key-wanted' });
    });
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.#turn.then(work);
    this.#turn = done.catch(() => undefined);
    return done;
  }
}

function presenceAfter(verdict: LockReason | 'timed-out', enrolment: string): Presence {
  return verdict === 'timed-out' ? { endReason: verdict } : { enrolment, lockReason: verdict };
}

function summaryOf({ user, fullName }: AccountSummary): AccountSummary {
  return { user, fullName };
}
