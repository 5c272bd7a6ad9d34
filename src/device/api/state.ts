import type { Screen } from '../../engine/screens.ts';
import type { Failure } from '../../errors/failure.ts';
import type { SignInStep } from '../../protocol/auth.ts';

/** Someone who is enrolled on this device. */
export interface AccountSummary {
  readonly user: string;
  readonly fullName: string;
}

export interface Identity extends AccountSummary {
  readonly roles: readonly string[];
  readonly teams: readonly string[];
  readonly isAdministrator: boolean;
  readonly isSystemManager: boolean;
  readonly screens: readonly Screen[];
  readonly hiddenModules: readonly string[];
  readonly language: string | undefined;
  readonly timeZone: string | undefined;
  readonly muteSounds: boolean;
  readonly companyName: string | undefined;
}

export type LockReason =
  'by-hand' | 'idle' | 'clock-set-back' | 'restarted' | 'offline-too-long' | 'by-administrator';

/** Why nobody is signed in, unless they signed out. After `switched` their session waits, locked. */
export type EndReason = 'timed-out' | 'sign-in-required' | 'revoked' | 'displaced' | 'switched';

export type DeviceState =
  | { readonly phase: 'starting' }
  | { readonly phase: 'failed'; readonly error: Failure }
  | {
      readonly phase: 'signed-out';
      readonly accounts: readonly AccountSummary[];
      readonly reason?: EndReason;
    }
  | { readonly phase: 'locked'; readonly account: AccountSummary; readonly reason: LockReason }
  /** The server knows who it is, and asks for more before it lets them in. */
  | { readonly phase: 'challenged'; readonly account: AccountSummary; readonly step: SignInStep }
  /** The vault is open, and waits for the end of its first sync. */
  | { readonly phase: 'enrolling'; readonly account: AccountSummary }
  | { readonly phase: 'unlocked'; readonly identity: Identity };

export interface SyncStatus {
  readonly isSyncing: boolean;
  /** When the server was first found out of reach; absent while it answers. */
  readonly offlineSince: string | undefined;
  readonly lastSyncedAt: string | undefined;
  /** When the offline allowance ends, once that is near. */
  readonly allowanceEndsAt?: string;
  /** Saves that the server has not had yet: the user's own, or everyone's while none is unlocked. */
  readonly waiting: number;
  /** Saves that the server did not apply. */
  readonly needsYou: number;
  /** Other people's unapplied saves that this user could review. */
  readonly toReview: number;
  /** Documents that have arrived in the sync under way. */
  readonly received: number;
  /** While whole doctypes are being fetched, as on a first sync: how many of their documents are done. */
  readonly documents?: { readonly done: number; readonly total: number };
  /** Why the last sync stopped, if it was not the network. */
  readonly error: Failure | undefined;
}

/** An unlocked vault's key, on its way through memory to another tab or a reloaded page. */
export interface Handoff {
  readonly enrolment: string;
  /** Void once the device has been locked. */
  readonly unlockId: string;
  readonly key: CryptoKey;
}

export type DeviceEvent =
  | { readonly type: 'state'; readonly state: DeviceState; readonly handoff: Handoff | undefined }
  | { readonly type: 'sync'; readonly status: SyncStatus }
  /** Documents or rights changed: whatever a screen shows may be out of date. */
  | { readonly type: 'changed' }
  /** It held many documents and has let them go. Only its end gives their memory back at once. */
  | { readonly type: 'spent' };
