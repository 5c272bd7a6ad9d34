import { SESSION_ROUTES } from '../../protocol/sessions.ts';
import type { Router } from '../http/router.ts';
import { changePassword, removeSecondFactor, setUpSecondFactor } from './own-account.ts';
import { addPasskey, beginPasskey, removePasskey, renamePasskey } from './own-passkeys.ts';
import { passkeyChallenge, passkeySignIn } from './passkey-sign-in.ts';
import { passkeysOf } from './passkey-store.ts';
import { readAuthPolicy } from './read-policy.ts';
import { resume } from './resume.ts';
import { receiveReports } from './session-reports.ts';
import { signIn } from './sign-in.ts';
import { revoke, signOut, signOutEverywhere } from './sign-out.ts';
import { answerStep } from './steps.ts';

export function bindAuthentication(router: Router): void {
  router.open('sign-in', signIn);
  router.open('step', answerStep);
  router.open('resume', resume);
  router.open('session-reports', receiveReports);
  router.open('passkey-challenge', passkeyChallenge);
  router.open('passkey-sign-in', passkeySignIn);
  router.open('password-rules', (company) =>
    company.read(async ({ db }) => {
      // Parsing keeps these rules, and leaves out the rest of the settings.
      return SESSION_ROUTES['password-rules'].reply.parse(await readAuthPolicy(db));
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
