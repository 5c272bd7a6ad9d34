import { usernameRef } from '../../commands/links.ts';
import { type Attempts, type LockoutPolicy, countAttempt } from '../../commands/lockout.ts';
import type { AccountSummary, EndReason, LockReason } from '../api/state.ts';
import type { Platform } from '../platform.ts';
import { Vault } from '../vault/vault.ts';
import type { DeviceDatabase } from './device-database.ts';
import type { LocalPasskey } from './passkey-wrap.ts';
import type { PasswordWrap } from './password-wrap.ts';

/** Kept in the clear: only what the account chooser, unlocking and the offline lockout need. */
export interface Account extends AccountSummary {
  readonly enrolment: string;
  readonly ticket: string;
  /** New at each full sign-in, so that a late reply about an earlier one is not taken for this. */
  readonly signIn: string;
  /** Empty once the server has asked for a full sign-in. */
  readonly wraps: { readonly password?: PasswordWrap; readonly passkeys?: readonly LocalPasskey[] };
  readonly username?: string;
  readonly lockout: LockoutPolicy;
  readonly attempts?: Attempts;
}

/** Who is at the device. Every tab follows it. */
export type Presence =
  | { readonly enrolment: string; readonly unlockId?: string; readonly lockReason?: LockReason }
  | { readonly enrolment?: undefined; readonly endReason?: EndReason };

export function isShutOut({ wraps }: Account): boolean {
  return Object.keys(wraps).length === 0;
}

export class Accounts {
  readonly #platform: Platform;
  readonly #db: DeviceDatabase;

  constructor(platform: Platform, db: DeviceDatabase) {
    this.#platform = platform;
    this.#db = db;
  }

  all(): Promise<Account[]> {
    return this.#db.accounts.toArray();
  }

  /** By email address or username, in any letter case. */
  async named(login: string): Promise<Account | undefined> {
    const name = login.trim().toLowerCase();
    return (await this.all()).find(
      ({ user, username }) => user === name || username === usernameRef(name).name,
    );
  }

  get(enrolment: string): Promise<Account | undefined> {
    return this.#db.accounts.get(enrolment);
  }

  async put(account: Account): Promise<void> {
    await this.#db.accounts.put(account);
  }

  async update(enrolment: string, changes: Partial<Account>): Promise<void> {
    await this.#db.accounts.update(enrolment, changes);
  }

  /** A vault that the server has shut meanwhile stays shut. */
  async rewrap(enrolment: string, change: (wraps: Account['wraps']) => Account['wraps']) {
    await this.#db.transaction('rw', this.#db.accounts, async () => {
      const account = await this.get(enrolment);
      if (account && !isShutOut(account))
        await this.update(enrolment, { wraps: change(account.wraps) });
    });
  }

  /** True where a second user has ever enrolled, unless the company allows them there. */
  async barsPlatformPasskeys(): Promise<boolean> {
    const [shared, allowed] = await this.#db.facts.bulkGet(['isShared', 'allowsPlatformPasskeys']);
    return shared?.value === true && allowed?.value !== true;
  }

  /** Where this device's own passkeys are barred, their wraps go, so there is nothing left to open. */
  async applyPasskeyPolicy(isAllowed: boolean): Promise<void> {
    const { accounts, facts } = this.#db;
    await this.#db.transaction('rw', accounts, facts, async () => {
      const all = await this.all();
      if ((await facts.get('allowsPlatformPasskeys'))?.value !== isAllowed) {
        await facts.put({ key: 'allowsPlatformPasskeys', value: isAllowed });
      }
      if (new Set(all.map(({ user }) => user)).size > 1)
        await facts.put({ key: 'isShared', value: true });
      if (!(await this.barsPlatformPasskeys())) return;
      for (const { enrolment, wraps } of all) {
        if (!wraps.passkeys?.some((each) => each.isPlatform && each.wrap)) continue;
        const passkeys = wraps.passkeys.map((each) =>
          each.isPlatform ? { ...each, wrap: undefined } : each,
        );
        await this.update(enrolment, { wraps: { ...wraps, passkeys } });
      }
    });
  }

  /** Refuses with `locked-out`, as the server would, when there have been too many. */
  async noteAttempt(enrolment: string): Promise<void> {
    await this.#db.transaction('rw', this.#db.accounts, async () => {
      const account = await this.get(enrolment);
      if (!account) return;
      const attempts = countAttempt(account.attempts, account.lockout, this.#platform.now());
      await this.update(enrolment, { attempts });
    });
  }

  /** Takes away the means to open a vault, unless its user has fully signed in again meanwhile. */
  async shutOut({ enrolment, signIn }: Account, endReason: EndReason): Promise<void> {
    const { accounts, facts } = this.#db;
    await this.#db.transaction('rw', accounts, facts, async () => {
      if ((await this.get(enrolment))?.signIn !== signIn) return;
      await this.update(enrolment, { wraps: {} });
      if ((await this.presence()).enrolment === enrolment) await this.setPresence({ endReason });
    });
  }

  /** Deletes an account and its vault. Its sealed work stays in the outbox until it is delivered. */
  async remove(enrolment: string): Promise<void> {
    await Vault.destroy(this.#platform, enrolment);
    await this.#db.accounts.delete(enrolment);
  }

  async presence(): Promise<Presence> {
    return ((await this.#db.facts.get('presence'))?.value ?? {}) as Presence;
  }

  async setPresence(value: Presence): Promise<void> {
    await this.#db.facts.put({ key: 'presence', value });
  }

  deviceId(): Promise<string> {
    return this.#db.transaction('rw', this.#db.facts, async () => {
      const known = await this.#db.facts.get('device');
      const value = typeof known?.value === 'string' ? known.value : crypto.randomUUID();
      await this.#db.facts.put({ key: 'device', value });
      return value;
    });
  }
}
