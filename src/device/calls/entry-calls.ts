import { type PasswordRules, mistakesInPassword } from '../../commands/password-rules.ts';
import { scoreOf } from '../../commands/password-strength.ts';
import { fail, hasCode } from '../../errors/failure.ts';
import { SESSION_ROUTES } from '../../protocol/sessions.ts';
import { removeAccount } from '../accounts/admission.ts';
import type { EntryCalls } from '../api/auth.ts';
import type { Services } from '../services.ts';
import type { Gate } from '../session/gate.ts';
import { openWithPassword } from '../session/open-with-password.ts';
import { isRefusal } from '../session/refusal.ts';
import { post } from '../sync/server-api.ts';

const RULES_KEPT = 60_000;

const loadPasskeys = () => import('../session/open-with-passkey.ts');

export function entryCalls(services: Services, gate: Gate, sync: () => Promise<void>): EntryCalls {
  const { platform, accounts } = services;
  let heard: { at: number; rules: Promise<PasswordRules | undefined> } | undefined;
  /** A meter asks at every pause in the typing. */
  const askRules = () => {
    if (!heard || platform.monotonic() - heard.at > RULES_KEPT) {
      heard = {
        at: platform.monotonic(),
        rules: post(platform, 'password-rules', {}).catch(() => undefined),
      };
    }
    return heard.rules;
  };
  const rulesNow = async (): Promise<PasswordRules> => {
    const policy = gate.session?.standpoint.policy;
    const asked = policy ?? (await askRules());
    const { authPolicyOf } = await import('../../doctypes/auth-policy.ts');
    return SESSION_ROUTES['password-rules'].reply.parse(asked ?? authPolicyOf(undefined));
  };

  return {
    signIn: (login, password) => gate.signIn(login, password),
    unlock: (password) =>
      gate.enter(async (door) => {
        const { enrolment } = await accounts.presence();
        const account = (enrolment && (await accounts.get(enrolment))) || fail('session-ended');
        return openWithPassword(door, { login: account.user, password, account });
      }),
    passkeyRequest: async (login) => (await loadPasskeys()).passkeyRequest(services, login),
    signInWithPasskey: (answer) =>
      gate.enter(async (door) => (await loadPasskeys()).openWithPasskey(door, answer)),
    async hasPasskey(login) {
      const isBarred = await accounts.barsPlatformPasskeys();
      const passkeys = (await accounts.named(login))?.wraps.passkeys ?? [];
      return passkeys.some(({ isPlatform }) => !(isPlatform && isBarred));
    },
    answerStep: (answer) => gate.enter(() => (gate.pending ?? fail('step-expired')).answer(answer)),
    cancelStep: () => gate.cancelStep(),
    lock: () => gate.lock('by-hand'),
    switchUser: () => gate.switchUser(),
    signOut: () => gate.signOut(),
    async signOutEverywhere() {
      await (gate.session ?? fail('locked')).connection.post('sign-out-everywhere', {});
      await gate.signOut();
    },
    async validateSession() {
      await gate.enforce();
      const { session } = gate;
      if (!session) return false;
      try {
        await session.connection.post('session-check', {});
        return true;
      } catch (error) {
        if (isRefusal(error)) await gate.obey({ session, failure: error.failure });
        return hasCode(error, 'offline');
      }
    },
    async removeAccount(user) {
      const account = await accounts.named(user);
      if (!account) return;
      if ((await accounts.presence()).enrolment === account.enrolment) await gate.signOut();
      await removeAccount(services, account.enrolment);
      platform.signal({ type: 'presence' });
      await gate.follow();
      void sync();
    },
    async ratePassword(password, user) {
      const [rules, score] = await Promise.all([rulesNow(), scoreOf(password, user)]);
      return { score, rules, mistakes: await mistakesInPassword(password, rules, user) };
    },
  };
}
