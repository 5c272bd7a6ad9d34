import { authPolicyOf } from '../../doctypes/auth-policy.ts';
import { SESSION_ROUTES } from '../../protocol/sessions.ts';
import { changePassword, removeSecondFactor, setUpSecondFactor } from '../auth/own-account.ts';
import { addPasskey, beginPasskey, removePasskey, renamePasskey } from '../auth/own-passkeys.ts';
import { passkeyChallenge, passkeySignIn } from '../auth/passkey-sign-in.ts';
import { passkeysOf } from '../auth/passkey-store.ts';
import { resume } from '../auth/resume.ts';
import { receiveReports } from '../auth/session-reports.ts';
import { revoke, signOut, signOutEverywhere } from '../auth/sessions.ts';
import { signIn } from '../auth/sign-in.ts';
import { answerStep } from '../auth/steps.ts';
import { getDocument } from '../storage/documents.ts';
import type { Router } from './router.ts';

export function routeAuthentication(router: Router): void {
  router.open('sign-in', signIn);
  router.open('step', answerStep);
  router.open('resume', resume);
  router.open('session-reports', receiveReports);
  router.open('passkey-challenge', passkeyChallenge);
  router.open('passkey-sign-in', passkeySignIn);
  router.open('password-rules', (company) =>
    company.read(async ({ db }) => {
      const settings = await getDocument(db, { doctype: 'AuthSettings', name: 'AuthSettings' });
      // Parsing keeps these rules, and leaves out the rest of the settings.
      return SESSION_ROUTES['password-rules'].reply.parse(authPolicyOf(settings));
    }),
  );

  router.signedIn('session-check', async () => ({ done: true }));
  router.signedIn('sign-out', (company, _, caller) => signOut(company, caller));
  router.signedIn('sign-out-everywhere', (company, _, caller) =>
    signOutEverywhere(company, caller),
  );
  router.signedIn('revoke', revoke);
  router.signedIn('change-password', changePassword);
  router.signedIn('second-factor-set-up', setUpSecondFactor);
  router.signedIn('second-factor-remove', removeSecondFactor);
  router.signedIn('passkey-creation', beginPasskey);
  router.signedIn('passkey-add', addPasskey);
  router.signedIn('passkey-rename', renamePasskey);
  router.signedIn('passkey-remove', removePasskey);
  router.signedIn('passkey-list', (company, _, { user }) =>
    company.read(async ({ db }) => ({ passkeys: await passkeysOf(db, user) })),
  );
}
