import type { SignInStep } from '../../protocol/auth.ts';
import type { Presence } from '../accounts/accounts.ts';
import type { Admission, UnlockSecret } from '../accounts/admission.ts';
import type { AccountSummary, DeviceState, EndReason, Handoff, LockReason } from '../api/state.ts';
import { holdLock } from '../platform.ts';
import type { Services } from '../services.ts';
import type { VaultKey } from '../vault/vault.ts';
import { type AskServer, type Door, type Entry, type Pending, enterByServer } from './entry.ts';
import { openWithPassword } from './open-with-password.ts';
import { UNLOCKED, askOtherTabs, noteIfRestarted } from './other-tabs.ts';
import { type Refusal, noteRefusal } from './refusal.ts';
import type { Session } from './session.ts';

export interface GateOptions {
  readonly services: Services;
  open(admission: Admission): Promise<Session>;
  onState(state: DeviceState, handoff: Handoff | undefined): void;
  onOpened(session: Session): void;
  /** A session was locked or ended, and the server should hear of it. */
  onShut(): void;
}

/** A step holds a password or a key in memory, and the server gives up on it by then too. */
const STEP_PATIENCE = 10 * 60_000;

/** Who is at this device and whether it is unlocked, kept the same in every tab. */
export class Gate {
  session: Session | undefined;
  /** A sign-in that waits for a step. It is this tab's alone. */
  pending: Pending | undefined;
  readonly #options: GateOptions;
  #unlockId = '';
  /** The unlock that this tab last locked. Storage may not say so yet. */
  #endedUnlock: string | undefined;
  #shown = '';
  #turn: Promise<unknown> = Promise.resolve();

  constructor(options: GateOptions) {
    this.#options = options;
  }

  get handoff(): Handoff | undefined {
    return this.session && { ...this.session.admission, unlockId: this.#unlockId };
  }

  async start(handoff: Handoff | undefined): Promise<void> {
    const { services } = this.#options;
    // The read opens storage while the other tabs are asked. What it says by then is read anew.
    const [offered] = await Promise.all([
      askOtherTabs(services.platform),
      services.accounts.presence(),
    ]);
    await this.follow(offered ?? handoff);
    await noteIfRestarted(services);
  }

  /** Brings this tab in line with the stored presence. A key counts only for the unlock it came from. */
  follow(offered?: Handoff): Promise<void> {
    return this.#inTurn(async () => {
      const presence = await this.#options.services.accounts.presence();
      const unlockId = presence.enrolment && presence.unlockId;
      if (unlockId && unlockId === this.#endedUnlock) return undefined;
      const handoff = [this.handoff, offered].find((each) => each && each.unlockId === unlockId);
      if (!handoff) return this.#showShut(presence);
      if (this.session?.admission.enrolment === handoff.enrolment) {
        this.#unlockId = handoff.unlockId;
        return this.showSession();
      }
      const session = await this.#options.open({
        enrolment: handoff.enrolment,
        key: handoff.key as VaultKey,
      });
      const verdict = await session.verdict();
      if (!verdict) return this.#adopt(session, handoff.unlockId);
      await session.close();
      return this.#shut(
        presenceAfter(verdict, handoff.enrolment),
        handoff.enrolment,
        verdict === 'timed-out' ? 'ended' : 'locked',
      );
    });
  }

  /** Another tab has locked or signed out. */
  followShut(presence: Presence, unlockId: string): Promise<void> {
    return unlockId === this.handoff?.unlockId
      ? this.#inTurn(() => this.#showShut(presence))
      : this.follow();
  }

  signIn(login: string, password: string): Promise<SignInStep | undefined> {
    return this.enter(async (door) => {
      const account = await door.services.accounts.named(login);
      return openWithPassword(door, { login, password, account });
    });
  }

  /** A full sign-in by any other proof than a password or a passkey. */
  signInThrough(ask: AskServer, secret: UnlockSecret): Promise<SignInStep | undefined> {
    return this.enter((door) => enterByServer(door, ask, secret));
  }

  /** Lets someone in, or shows the step that the server asks of them first. */
  enter(way: (door: Door) => Promise<Entry>): Promise<SignInStep | undefined> {
    return this.#inTurn(async () => {
      const { services } = this.#options;
      const entry = await way({ services, open: (admission) => this.#options.open(admission) });
      if (!('further' in entry)) {
        await this.#present(entry);
        return undefined;
      }
      if (this.session) await this.#leave();
      this.pending = entry;
      services.platform.after(STEP_PATIENCE, () => {
        if (this.pending === entry) this.cancelStep().catch(() => undefined);
      });
      await this.#showShut(await services.accounts.presence());
      return entry.further.step;
    });
  }

  cancelStep(): Promise<void> {
    this.pending = undefined;
    return this.follow();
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
    this.#endedUnlock = this.#unlockId;
    const closed = this.#drop();
    this.#show({ phase: 'locked', account, reason });
    const { enrolment } = session.admission;
    await this.#inTurn(() => this.#shut(presenceAfter(reason, enrolment), enrolment));
    await closed;
  }

  /** Leaves the session locked for its user to come back to, and shows who else is enrolled. */
  switchUser(): Promise<void> {
    return this.#inTurn(() => this.#leave());
  }

  /** It needs no key and no network: the server hears of it at the next contact. */
  signOut(endReason?: EndReason): Promise<void> {
    return this.#inTurn(async () => this.#shut({ endReason }, await this.#whoIsHere(), 'ended'));
  }

  /** Does what the server's refusal of a session calls for. */
  async obey({ session, failure }: Refusal): Promise<void> {
    // A push may already have shut this user out, with a better reason.
    const { enrolment } = await this.#options.services.accounts.presence();
    if (session !== this.session || enrolment !== session.admission.enrolment) return this.follow();
    await noteRefusal({ session, failure });
    if (failure.code === 'session-locked') return this.lock('by-administrator');
    return this.signOut(failure.code === 'session-displaced' ? 'displaced' : 'sign-in-required');
  }

  /** Whether nobody is in or on their way in, once what is under way has been stored. */
  isVacant(): Promise<boolean> {
    return this.#inTurn(async () => !this.session && !this.pending);
  }

  /** Shows the open session's identity, if it has changed. */
  showSession(): void {
    if (!this.session) return;
    const { identity, syncedAt } = this.session.standpoint;
    if (syncedAt === undefined) this.#show({ phase: 'enrolling', account: summaryOf(identity) });
    else this.#show({ phase: 'unlocked', identity });
  }

  async #leave(): Promise<void> {
    await this.#shut({ endReason: 'switched' }, await this.#whoIsHere());
  }

  async #whoIsHere(): Promise<string | undefined> {
    const { accounts } = this.#options.services;
    return this.session?.admission.enrolment ?? (await accounts.presence()).enrolment;
  }

  async #present(session: Session): Promise<void> {
    const { services } = this.#options;
    const unlockId = crypto.randomUUID();
    try {
      await session.noteActivity();
      await services.sessions.markOpen(session.admission.enrolment);
      await services.accounts.setPresence({ enrolment: session.admission.enrolment, unlockId });
    } catch (error) {
      await session.close();
      throw error;
    }
    await this.#adopt(session, unlockId);
    services.platform.signal({ type: 'presence', handoff: this.handoff });
  }

  async #adopt(session: Session, unlockId: string): Promise<void> {
    // Passing through `starting` empties the screen between one user and the next.
    if (this.session) this.#show({ phase: 'starting' });
    await this.#drop();
    this.session = session;
    this.pending = undefined;
    this.#unlockId = unlockId;
    await holdLock(this.#options.services.platform.locks, UNLOCKED, session.signal);
    this.showSession();
    this.#options.onOpened(session);
  }

  /** The signal carries the presence, so that the other tabs lock even if storage fails. */
  async #shut(
    presence: Presence,
    enrolment: string | undefined,
    state: 'locked' | 'ended' = 'locked',
  ): Promise<void> {
    this.pending = undefined;
    const { accounts, sessions, platform } = this.#options.services;
    try {
      await accounts.setPresence(presence);
      const reason = presence.enrolment === undefined ? presence.endReason : presence.lockReason;
      if (enrolment) await sessions.mark(enrolment, state, reason);
    } finally {
      platform.signal({ type: 'shut', presence, unlockId: this.#unlockId });
      await this.#showShut(presence);
      this.#options.onShut();
    }
  }

  async #showShut(presence: Presence): Promise<void> {
    const closed = this.#drop();
    const accounts = await this.#options.services.accounts.all();
    const account = accounts.find(({ enrolment }) => enrolment === presence.enrolment);
    if (this.pending) {
      const { further } = this.pending;
      this.#show({ phase: 'challenged', account: summaryOf(further), step: further.step });
    } else if (account && presence.enrolment) {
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

  #inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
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
