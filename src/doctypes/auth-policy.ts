import type { Values } from '../engine/document.ts';
import { AuthSettings } from './built-in/settings.ts';

/** The AuthSettings document, typed. Times are in minutes, and the allowance in days. */
export interface AuthPolicy {
  readonly sessionIdleTimeout: number;
  readonly sessionTimeout: number;
  readonly offlineAllowance: number;
  readonly passwordMinLength: number;
  readonly passwordRequireUppercase: boolean;
  readonly passwordRequireNumber: boolean;
  readonly passwordRequireSpecial: boolean;
  readonly maxLoginAttempts: number;
  readonly lockoutDuration: number;
}

/** A setting that the document lacks, as after an upgrade that adds it, takes its default. */
export function authPolicyOf(settings: Values | undefined): AuthPolicy {
  const entries = AuthSettings.fields.map(({ fieldname, default: initial }) => [
    fieldname,
    settings?.[fieldname] ?? initial,
  ]);
  return Object.fromEntries(entries) as AuthPolicy;
}
