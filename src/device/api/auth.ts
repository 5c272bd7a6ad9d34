import type { PasswordRules } from '../../commands/password-rules.ts';
import type { PasswordScore } from '../../commands/password-strength.ts';
import type { SecondFactor } from '../../doctypes/auth-policy.ts';
import type { Mistake } from '../../errors/mistake.ts';
import type { FurtherStep, SignInStep } from '../../protocol/auth.ts';
import type {
  Assertion,
  Attestation,
  Creation,
  Passkey,
  PasskeyRef,
} from '../../protocol/passkeys.ts';
import type { StepAnswer } from '../../protocol/sessions.ts';

export interface PasskeyRequest {
  readonly challenge: string;
  /** Absent when the device made the challenge itself. */
  readonly origin?: string;
  readonly passkeys: readonly PasskeyRef[];
}

export interface PasskeyAnswer {
  readonly request: PasskeyRequest;
  readonly login: string | undefined;
  readonly assertion: Assertion;
  /** It never leaves the device. */
  readonly prf: Uint8Array | undefined;
}

export interface PasskeyInfo extends Omit<Passkey, 'transports'> {
  /** How it opens the vault on this device. */
  readonly here: 'offline' | 'online-only' | 'unused' | 'barred';
}

export interface PasswordRating {
  readonly score: PasswordScore;
  /** Empty if the password would be accepted. */
  readonly mistakes: readonly Mistake[];
  readonly rules: PasswordRules;
}

export interface SessionInfo {
  readonly name: string;
  readonly user: string;
  readonly device: string | undefined;
  readonly ipAddress: string | undefined;
  readonly lastActive: string | undefined;
  readonly expiresAt: string | undefined;
  readonly isActive: boolean;
  readonly isLocked: boolean;
  /** The one that this device is in. */
  readonly isCurrent: boolean;
}

export interface Security {
  readonly secondFactor: SecondFactor;
  /** Whether this device is shared, and so opens only to security keys. */
  readonly barsPlatformPasskeys: boolean;
}

/** Ways in and out. Those that return a step have shown it in the state too. */
export interface EntryCalls {
  signIn(login: string, password: string): Promise<SignInStep | undefined>;
  unlock(password: string): Promise<SignInStep | undefined>;
  passkeyRequest(login: string | undefined): Promise<PasskeyRequest>;
  signInWithPasskey(answer: PasskeyAnswer): Promise<SignInStep | undefined>;
  /** Whether a passkey has been used for this account on this device. */
  hasPasskey(login: string): Promise<boolean>;
  answerStep(answer: StepAnswer): Promise<SignInStep | undefined>;
  cancelStep(): Promise<void>;
  lock(): Promise<void>;
  switchUser(): Promise<void>;
  signOut(): Promise<void>;
  signOutEverywhere(): Promise<void>;
  validateSession(): Promise<boolean>;
  removeAccount(user: string): Promise<void>;
  ratePassword(password: string, user: string): Promise<PasswordRating>;
}

export interface SecurityCalls {
  security(): Promise<Security>;
  refreshSession(): Promise<void>;
  sessionsOf(user?: string, includeAway?: boolean): Promise<SessionInfo[]>;
  revoke(session: string, what: 'session' | 'device'): Promise<void>;
  changePassword(current: string, password: string): Promise<void>;
  setPassword(user: string, password: string, mustChange: boolean): Promise<void>;
  /** Undefined if the session needs no second factor after all. */
  askSecondFactor(): Promise<FurtherStep | undefined>;
  setUpSecondFactor(password: string): Promise<FurtherStep>;
  giveCode(further: FurtherStep, code: string): Promise<void>;
  removeSecondFactor(password: string): Promise<void>;
  passkeys(): Promise<PasskeyInfo[]>;
  passkeyCreation(password: string): Promise<Creation>;
  addPasskey(name: string, attestation: Attestation): Promise<void>;
  /** A real assertion shows whether a passkey gives a key, and so whether it will work offline. */
  tryPasskey(answer: PasskeyAnswer): Promise<void>;
  renamePasskey(id: string, name: string): Promise<void>;
  removePasskey(id: string): Promise<void>;
}
