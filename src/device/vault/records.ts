import type { SignInReply } from '../../protocol/auth.ts';

/** Stored as `credentials` at each full sign-in. */
export type Credentials = Pick<SignInReply, 'user' | 'enrolment' | 'serverKey'>;

/** Stored as `session`. One that began offline is unknown to the server until it is resumed. */
export interface SessionRecord {
  readonly id: string;
  readonly token: string;
  readonly startedAt: string;
}
