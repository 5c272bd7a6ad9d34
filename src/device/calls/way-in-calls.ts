import { mistakesInPassword } from '../../commands/password-rules.ts';
import { GUEST } from '../../engine/role-names.ts';
import { fail, hasCode } from '../../errors/failure.ts';
import { admitLocally } from '../accounts/admission.ts';
import type { CredentialCalls, MailCalls, WayInCalls } from '../api/ways-in.ts';
import type { Services } from '../services.ts';
import {
  type AskServer,
  type Door,
  type Entry,
  enterByServer,
  enterWithKey,
} from '../session/entry.ts';
import type { Gate } from '../session/gate.ts';
import type { Session } from '../session/session.ts';
import { post } from '../sync/server-api.ts';

/** A guest's vault holds only what any visitor may see, so its key is no secret. */
const GUEST_PASSWORD = 'guest';

export function wayInCalls({ platform }: Services, gate: Gate): WayInCalls {
  return {
    waysIn: () => post(platform, 'ways-in', {}),
    requestPasswordReset: async (email) => void (await post(platform, 'request-reset', { email })),
    openLink: (token) => post(platform, 'open-link', { token }),
    resetPassword: (token, password) => post(platform, 'reset-password', { token, password }),
    register: (registration) => post(platform, 'register', registration),
    verifyEmail: (token, password) => post(platform, 'verify-email', { token, password }),
    startWithProvider: (provider) => post(platform, 'provider-start', { provider }),
    returnFromProvider: (token, query) => post(platform, 'provider-return', { token, query }),

    async signInByProvider({ token, user }, password) {
      // The server never sees this password, so the device holds it to the company's rules.
      const rules = await post(platform, 'password-rules', {});
      const mistakes = await mistakesInPassword(password, rules, user);
      if (mistakes.length > 0) fail('invalid', { doctype: 'User', mistakes });
      const ask: AskServer = (arrival) => post(platform, 'provider-sign-in', { ...arrival, token });
      return gate.signInThrough(ask, { password });
    },
    continueAsGuest: async () => void (await gate.enter(enterAsGuest)),
  };
}

export function credentialCalls({ connection }: Session): CredentialCalls & MailCalls {
  return {
    credentials: (user) => connection.post('credentials', { user }),
    sendInvitation: async (user) => void (await connection.post('invite', { user })),
    generateApiKeys: (user, label) => connection.post('generate-api-key', { user, label }),
    async revokeApiKeys(user, apiKey) {
      await connection.post('revoke-api-keys', { user, apiKey });
    },
    mailStatus: () => connection.post('mail-status', {}),
    sendTestMail: () => connection.post('mail-test', {}),
  };
}

/** The server is asked first, since no secret stands in the way here. Offline, the last visit goes on. */
async function enterAsGuest(door: Door): Promise<Entry> {
  const { services } = door;
  const ask: AskServer = (arrival) => post(services.platform, 'guest-sign-in', arrival);
  try {
    return await enterByServer(door, ask, { password: GUEST_PASSWORD });
  } catch (error) {
    const account = (await services.accounts.all()).find(({ user }) => user === GUEST);
    const admission =
      account &&
      hasCode(error, 'offline') &&
      (await admitLocally(services, account, GUEST_PASSWORD));
    if (!admission) throw error;
    return enterWithKey(door, admission);
  }
}
