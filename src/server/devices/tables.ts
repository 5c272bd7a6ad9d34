import type { VaultState } from '../../protocol/push.ts';

export interface DeviceTables {
  /** What changes with each contact, and so is kept out of the log. A Device document follows it. */
  devices: {
    id: string;
    browser: string | null;
    app_version: string | null;
    last_contact: string;
    /** When its document last caught up. Null once it has fallen silent, and the document says so. */
    described_at: string | null;
  };
}

/** What the server knows of an enrolment's copy on its device. */
export interface EnrolmentCopy {
  /** Null until the device has said. */
  vault: VaultState | null;
  /** When the user's session was last renewed there. */
  confirmed_at: string | null;
  /** The longest offline allowance that the device may be going by, in minutes. */
  allowance: number | null;
  /** The position in the log of its latest revocation, until the device has that. */
  awaited: number | null;
  /** How many documents of each doctype it last said it holds, as JSON. */
  holdings: string | null;
}
