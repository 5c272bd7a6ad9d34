import type { SignInStep } from '../../protocol/auth.ts';
import type { ReplyOf } from '../../protocol/routes.ts';
import type {
  ApiKeyPair,
  CredentialsInfo,
  MailStatus,
  MailTest,
  Registration,
  Vouched,
  WaysIn,
} from '../../protocol/ways-in.ts';

/** Answered whether or not a vault is open. All but a guest's return need the network. */
export interface WayInCalls {
  waysIn(): Promise<WaysIn>;
  requestPasswordReset(email: string): Promise<void>;
  openLink(token: string): Promise<ReplyOf<'open-link'>>;
  resetPassword(token: string, password: string): Promise<{ user: string }>;
  register(registration: Registration): Promise<{ needsVerification: boolean }>;
  verifyEmail(token: string, password: string): Promise<{ user: string }>;
  startWithProvider(provider: string): Promise<{ token: string; url: string }>;
  returnFromProvider(token: string, query: string): Promise<Vouched>;
  signInByProvider(vouched: Vouched, unlockPassword: string): Promise<SignInStep | undefined>;
  continueAsGuest(): Promise<void>;
}

/** They need the network: only the server knows these. */
export interface CredentialCalls {
  credentials(user: string): Promise<CredentialsInfo>;
  sendInvitation(user: string): Promise<void>;
  generateApiKeys(user: string, label?: string): Promise<ApiKeyPair>;
  revokeApiKeys(user: string, apiKey?: string): Promise<void>;
}

export interface MailCalls {
  mailStatus(): Promise<MailStatus>;
  /** Writes to the Administrator who asks, and resolves with the mail server's refusal, if any. */
  sendTestMail(): Promise<MailTest>;
}
