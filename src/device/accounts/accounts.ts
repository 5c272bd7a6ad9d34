import type { Dexie, Table } from 'dexie';
import { type Attempts, type LockoutPolicy, countAttempt } from '../../commands/lockout.ts';
import type { AccountSummary, EndReason, LockReason } from '../api/state.ts';
import { openDatabase } from '../database.ts';
import type { Platform } from '../platform.ts';
import { Vault } from '../vault/vault.ts';
import type { PasswordWrap } from './password-wrap.ts';

/** Kept in the clear: only what the account chooser, unlocking and the offline lockout need. */
export interface Account extends AccountSummary {
  readonly enrolment: string;
  readonly ticket: string;
  /** New at each full sign-in, so that a late reply about an earlier one is not taken for this. */
  readonly signIn: string;
  /** Empty once the server has asked for a full sign-in. */
  readonly wraps: { readonly password?: PasswordWrap };
  readonly lockout: LockoutPolicy;
  readonly attempts?: Attempts;
}

/** Who is at the device. Every tab follows it. */
export type Presence =
  | { readonly enrolment: string; readonly unlockId?: string; readonly lockReason?: LockReason }
  | { readonly enrolment?: undefined; readonly endReason?: EndReason };

interface Tables {
  accounts: Table<Account, string>;
  facts: Table<{ key: string; value: unknown }, string>;
}

const VERSIONS = [{ accounts: 'enrolment', facts: 'key' }];

export class Accounts {
  readonly #platform: Platform;
  readonly #db: Dexie & Tables;

  constructor(platform: Platform) {
    this.#platform = platform;
    this.#db = openDatabase<Tables>(platform, 'keyward-device', VERSIONS);
  }

  all(): Promise<Account[]> {
    return this.#db.accounts.toArray();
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
