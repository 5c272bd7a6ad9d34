import type { Cause, DeviceRecord } from '../../doctypes/device-record.ts';
import type { Counted, Slice } from './console.ts';

export type { DeviceRecord, DeviceUser } from '../../doctypes/device-record.ts';

/** Narrows revocations to those of one user, edited role, team, device or kind. Empty for all. */
export type RevocationScope = Partial<Cause> & { readonly user?: string; readonly device?: string };

/** How one user's losses of access stand on one device. */
export interface Arrival {
  readonly device: string;
  readonly label: string;
  readonly enrolment: string;
  readonly userTitle: string;
  readonly causes: readonly Cause[];
  /**
   * - `unsent`: the change is still in this device's outbox.
   * - `awaited`: the server has it, and that device has not.
   * - `expired`: nor has it, but its offline allowance has run out.
   */
  readonly state: 'unsent' | 'awaited' | 'expired' | 'arrived';
  readonly arrivedAt: string | undefined;
  readonly allowanceEndsAt: string | undefined;
  readonly isInContact: boolean;
  readonly lastContact: string | undefined;
}

/** The counts are of devices. Each counts once, by the user on it who is furthest behind. */
export interface Arrivals extends Counted<Arrival> {
  readonly devices: Readonly<Record<Arrival['state'], number>>;
  /** The latest moment at which any of them can act on the old rights. */
  readonly lastActsAt: string | undefined;
  readonly lastRevokedAt: string | undefined;
}

/** These answer from the Device documents that the signed-in user may read, offline too. */
export interface EnrolmentCalls {
  arrivals(scope: RevocationScope, slice: Slice): Promise<Arrivals>;
  /** The devices that hold a vault of this user's, the last heard from first. */
  devicesOf(user: string, slice: Slice): Promise<Counted<DeviceRecord>>;
  /** The name of the Device that this is. */
  currentDevice(): Promise<string>;
}
