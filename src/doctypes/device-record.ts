import type { Document } from '../engine/document.ts';

/** What was changed to take access away. */
export interface Cause {
  readonly cause:
    | 'user'
    | 'role'
    | 'team'
    | 'share'
    | 'restriction'
    | 'tree'
    | 'owner'
    | 'settings'
    | 'signed-out'
    | 'shut-out';
  /** The Role that was edited. */
  readonly role?: string;
  /** The Team that was edited, or whose share or restriction it was. */
  readonly team?: string;
}

/** One user's enrolment on a device, under the enrolment's id. */
export type DeviceUser = {
  readonly id: string;
  readonly user: string;
  /** What the server has decided. */
  readonly standing: 'active' | 'stale' | 'revoked';
  /** What the device last said: the vault opens offline, needs a full sign-in, or is deleted. */
  readonly vault: 'kept' | 'shut' | 'erased';
  readonly confirmedAt: string;
  /** When the vault stops opening, unless the server confirms the user again. Only while it is kept. */
  readonly allowanceEndsAt?: string;
};

/** One loss of access by one enrolment. */
export type DeviceRevocation = Cause & {
  readonly id: string;
  readonly enrolment: string;
  readonly user: string;
  readonly revokedAt: string;
  /** When the device said that it has it. */
  readonly arrivedAt?: string;
};

export type DeviceHolding = {
  readonly id: string;
  readonly user: string;
  readonly docType: string;
  /** Absent without level 1. */
  readonly count?: number;
};

/** A Device document. Only the server writes these fields, but for `label` and `isLost`. */
export interface DeviceRecord extends Document {
  readonly label: string;
  readonly isLost?: boolean;
  readonly lostAt?: string;
  readonly wipedAt?: string;
  readonly browser?: string;
  readonly appVersion?: string;
  /** While it is, `lastContact` and the allowances may be up to an hour behind. */
  readonly isInContact?: boolean;
  readonly lastContact?: string;
  /** The latest of its users'. Absent when no vault on it opens offline. */
  readonly allowanceEndsAt?: string;
  readonly toReview?: number;
  readonly userNames?: string;
  readonly users?: readonly DeviceUser[];
  readonly revocations?: readonly DeviceRevocation[];
  /** Only while it is lost. */
  readonly holdings?: readonly DeviceHolding[];
}
