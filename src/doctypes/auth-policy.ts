import type { UserAccess } from '../engine/access.ts';
import type { Values } from '../engine/document.ts';
import { AuthSettings } from './built-in/settings.ts';

/** The AuthSettings document, typed. Times are in minutes, and the allowance in days. */
export interface AuthPolicy {
  readonly requireAuth: boolean;
  readonly allowSkipAuth: boolean;
  readonly allowApiKeys: boolean;
  readonly allowPasswordReset: boolean;
  readonly allowPublicRegistration: boolean;
  readonly requireEmailVerification: boolean;
  readonly defaultRole: string | undefined;
  readonly sessionIdleTimeout: number;
  readonly sessionTimeout: number;
  readonly offlineAllowance: number;
  readonly maxSessionsPerUser: number;
  readonly allowPlatformPasskeysOnSharedDevices: boolean;
  readonly passwordMinLength: number;
  readonly passwordMinScore: number;
  readonly passwordRequireUppercase: boolean;
  readonly passwordRequireNumber: boolean;
  readonly passwordRequireSpecial: boolean;
  readonly maxLoginAttempts: number;
  readonly maxAttemptsPerAddress: number;
  readonly lockoutDuration: number;
  readonly enableTwoFactor: boolean;
  readonly requireTwoFactor: boolean;
  readonly twoFactorMethod: 'TOTP' | 'Email';
}

/** A setting that the document lacks, as after an upgrade that adds it, takes its default. */
export function authPolicyOf(settings: Values | undefined): AuthPolicy {
  const entries = AuthSettings.fields.map(({ fieldname, default: initial }) => [
    fieldname,
    settings?.[fieldname] ?? initial,
  ]);
  return Object.fromEntries(entries) as AuthPolicy;
}

/** In milliseconds. */
export function sessionLifetime({ sessionTimeout }: AuthPolicy): number {
  return sessionTimeout === 0 ? Infinity : sessionTimeout * 60_000;
}

/** In days: the company's, or a held role's if that is shorter. */
export function offlineAllowanceOf(policy: AuthPolicy, { profile }: UserAccess): number {
  const allowances = profile.roles.map((role) => role.sources[0]?.offlineAllowance ?? Infinity);
  return Math.min(policy.offlineAllowance, ...allowances);
}

export interface SecondFactor {
  readonly method: AuthPolicy['twoFactorMethod'];
  /** By the settings, one of the user's roles, or their account. */
  readonly isRequired: boolean;
  /** Whether the user may set one up. */
  readonly isAllowed: boolean;
  readonly isSetUp: boolean;
  /** Whether a new session needs a code. */
  readonly isAsked: boolean;
}

export function roleRequiresSecondFactor({ profile }: UserAccess): boolean {
  return profile.roles.some((role) => role.sources[0]?.twoFactorAuth);
}

export function secondFactorOf(
  policy: AuthPolicy,
  user: Values | undefined,
  access: UserAccess,
): SecondFactor {
  const isRequired =
    access.profile.status !== 'visitor' &&
    (policy.requireTwoFactor || !!user?.twoFactorEnabled || roleRequiresSecondFactor(access));
  const isAllowed = isRequired || policy.enableTwoFactor;
  const isSetUp = !!user?.hasSecondFactor;
  const isAsked = isRequired || (isAllowed && isSetUp);
  return { method: policy.twoFactorMethod, isRequired, isAllowed, isSetUp, isAsked };
}
