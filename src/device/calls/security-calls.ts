import { diff } from '../../commands/diff.ts';
import { fail } from '../../errors/failure.ts';
import { admitLocally } from '../accounts/admission.ts';
import { wrapping } from '../accounts/store-sign-in.ts';
import type { LocalPasskey } from '../accounts/passkey-wrap.ts';
import type { PasskeyInfo, SecurityCalls } from '../api/auth.ts';
import { sessionsOf } from '../queries/sessions.ts';
import { answerStep } from '../session/entry.ts';
import { presentPasskey } from '../session/open-with-passkey.ts';
import type { Session } from '../session/session.ts';

export function securityCalls(session: Session): SecurityCalls {
  const { services, connection, workspace } = session;
  const { platform, accounts } = services;
  const { enrolment } = session.admission;
  const account = async () => (await accounts.get(enrolment)) ?? fail('locked');

  /** Someone who signs in through a provider has no password but this device's for the server to ask. */
  async function confirmed(password: string): Promise<{ password: string }> {
    const own = await account();
    if (own.wraps.password && !(await admitLocally(services, own, password)))
      fail('wrong-password');
    return { password };
  }

  return {
    security: async () => ({
      secondFactor: session.standpoint.secondFactor,
      barsPlatformPasskeys: await accounts.barsPlatformPasskeys(),
    }),
    refreshSession: () => connection.renewToken(),
    sessionsOf: (user, includeAway) => sessionsOf(session, user, includeAway),
    async revoke(name, what) {
      await connection.post('revoke', { session: name, what });
    },

    async changePassword(current, password) {
      await confirmed(current);
      const { vaultKey } = await connection.post('change-password', { current, password });
      await accounts.rewrap(enrolment, await wrapping(platform, vaultKey, { password }));
    },
    setPassword: (name, password, mustChangePassword) =>
      workspace.use(async (desk) => {
        const ref = { doctype: 'User', name };
        const user = (await desk.company.get(ref)) ?? fail('not-found', ref);
        const edits = diff(desk.schema, desk.doctype('User'), user, { mustChangePassword });
        await desk.run({ type: 'update', ...ref, base: user.version ?? 0, edits }, { password });
      }),

    askSecondFactor: () => connection.resume({ takesStep: true }),
    setUpSecondFactor: async (password) =>
      connection.post('second-factor-set-up', await confirmed(password)),
    async giveCode(further, code) {
      await answerStep(services, further, { code });
    },
    async removeSecondFactor(password) {
      await connection.post('second-factor-remove', await confirmed(password));
    },

    async passkeys() {
      const { passkeys } = await connection.post('passkey-list', {});
      const local = (await account()).wraps.passkeys ?? [];
      const isBarred = await accounts.barsPlatformPasskeys();
      return passkeys.map(({ transports: _transports, ...passkey }) => {
        const known = local.find(({ id }) => id === passkey.id);
        return { ...passkey, here: isBarred && passkey.isPlatform ? 'barred' : useOf(known) };
      });
    },
    passkeyCreation: async (password) =>
      connection.post('passkey-creation', await confirmed(password)),
    async addPasskey(name, attestation) {
      await connection.post('passkey-add', { name, attestation });
    },
    async tryPasskey(answer) {
      // Were the enrolment stale, the server would take this for a full sign-in.
      await connection.post('session-check', {});
      const { reply } = await presentPasskey(services, answer, await account());
      if (!('reopened' in reply)) fail('passkey-refused');
    },
    async renamePasskey(id, name) {
      await connection.post('passkey-rename', { id, name });
    },
    async removePasskey(id) {
      // The wrap goes first, so that a lost reply leaves no way in behind.
      await connection.post('session-check', {});
      await accounts.rewrap(enrolment, (wraps) => ({
        ...wraps,
        passkeys: wraps.passkeys?.filter((each) => each.id !== id),
      }));
      await connection.post('passkey-remove', { id });
    },
  };
}

function useOf(passkey: LocalPasskey | undefined): PasskeyInfo['here'] {
  if (!passkey) return 'unused';
  return passkey.wrap ? 'offline' : 'online-only';
}
