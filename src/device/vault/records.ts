import type { SignInReply } from '../../protocol/auth.ts';

/** Stored as `credentials` at each full sign-in. */
export interface Credentials extends Pick<SignInReply, 'user' | 'enrolment' | 'serverKey'> {
  /** When the server accepted that sign-in, by this device's clock. */
  readonly signedInAt: number;
}

/** Stored as `session`. One that began offline is unknown to the server until it is resumed. */
export interface SessionRecord {
  readonly id: string;
  readonly token: string;
  readonly startedAt: string;
}
