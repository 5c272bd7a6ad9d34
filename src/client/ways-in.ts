import type { SignInStep } from '../protocol/auth.ts';
import type { ReplyOf } from '../protocol/routes.ts';
import type { ApiKeyPair, CredentialsInfo, Registration, WaysIn } from '../protocol/ways-in.ts';
import { errorFrom, failure } from './errors.ts';
import type { Call } from './worker-link.ts';

/** Someone whom a provider has vouched for. */
export interface ProviderSignIn {
  readonly user: string;
  /** Signs them in. The password unlocks this device, and never leaves it. */
  finish(unlockPassword: string): Promise<SignInStep | undefined>;
}

/** In this tab's own storage, while the browser is away at the provider. */
const FLOW = 'keyward-provider-flow';

/** The part of the auth service for links, registration, providers, guests and API keys. */
export class WaysInService {
  readonly #call: Call;

  constructor(call: Call) {
    this.#call = call;
  }

  /** What the company's settings offer besides a password and a passkey. */
  getWaysIn(): Promise<WaysIn> {
    return this.#call('waysIn');
  }

  /** Resolves alike whether or not there is such an account. */
  requestPasswordReset(email: string): Promise<void> {
    return this.#call('requestPasswordReset', email);
  }

  /** Says whose a mailed link is and what it is for, without using it up. */
  openLink(token: string): Promise<ReplyOf<'open-link'>> {
    return this.#call('openLink', token);
  }

  /** Takes the token of a reset link or of an invitation. It signs nobody in. */
  resetPassword(token: string, password: string): Promise<{ user: string }> {
    return this.#call('resetPassword', token, password);
  }

  /** Mails a user a link to choose their first password. Any earlier one stops working. */
  sendInvitation(user: string): Promise<void> {
    return this.#call('sendInvitation', user);
  }

  /** Resolves alike whether or not the address is taken. */
  register(registration: Registration): Promise<{ needsVerification: boolean }> {
    return this.#call('register', registration);
  }

  /** Makes the account, given the mailed token and the password that was registered. */
  verifyEmail(token: string, password: string): Promise<{ user: string }> {
    return this.#call('verifyEmail', token, password);
  }

  /** Leaves the page for the provider, who sends the browser back to `/provider`. */
  async loginWithProvider(provider: string): Promise<void> {
    const { token, url } = await this.#call('startWithProvider', provider);
    sessionStorage.setItem(FLOW, token);
    location.assign(url);
  }

  /** Call it once, on the page at `/provider`. */
  async returnFromProvider(): Promise<ProviderSignIn> {
    const token = sessionStorage.getItem(FLOW);
    if (token === null) throw errorFrom(failure('provider-flow-lapsed'));
    sessionStorage.removeItem(FLOW);
    const vouched = await this.#call('returnFromProvider', token, location.search);
    return {
      user: vouched.user,
      finish: (unlockPassword) => this.#call('signInByProvider', vouched, unlockPassword),
    };
  }

  /** Works offline on a device where a guest has been before. */
  continueAsGuest(): Promise<void> {
    return this.#call('continueAsGuest');
  }

  /** Whether a user has a password, and their API keys without the secrets. */
  getCredentials(user: string): Promise<CredentialsInfo> {
    return this.#call('credentials', user);
  }

  /** Adds a key. Its secret is in this answer, and can never be had again. */
  generateApiKeys(user: string, label?: string): Promise<ApiKeyPair> {
    return this.#call('generateApiKeys', user, label);
  }

  /** All of a user's keys, or the one named. */
  revokeApiKeys(user: string, apiKey?: string): Promise<void> {
    return this.#call('revokeApiKeys', user, apiKey);
  }
}
