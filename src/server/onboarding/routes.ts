import type { WaysIn } from '../../protocol/ways-in.ts';
import { credentialsOf, generateApiKey, revokeApiKeys } from '../api-keys/api-keys.ts';
import { readAuthPolicy } from '../auth/read-policy.ts';
import type { Company } from '../company/company.ts';
import type { Router } from '../http/router.ts';
import type { Mailer } from '../mail/mailer.ts';
import { mailStatus, sendTestMail } from '../mail/status.ts';
import { returnFromProvider, signInByProvider, startWithProvider } from '../providers/flow.ts';
import { scanDocuments } from '../storage/documents.ts';
import { guestAccess } from './guest-access.ts';
import { signInAsGuest } from './guest-sign-in.ts';
import { invite, openLink, requestReset, resetPassword } from './password-links.ts';
import { register, verifyEmail } from './registration.ts';

export function bindWaysIn(router: Router, mailer: Mailer): void {
  router.open('ways-in', waysIn);
  router.open('request-reset', requestReset);
  router.open('open-link', openLink);
  router.open('reset-password', resetPassword);
  router.open('register', register);
  router.open('verify-email', verifyEmail);
  router.open('provider-start', startWithProvider);
  router.open('provider-return', returnFromProvider);
  router.open('provider-sign-in', signInByProvider);
  router.open('guest-sign-in', signInAsGuest);

  router.signedIn('invite', invite);
  router.signedIn('credentials', credentialsOf);
  router.signedIn('generate-api-key', generateApiKey);
  router.signedIn('revoke-api-keys', revokeApiKeys);
  router.signedIn('mail-status', (company, _, caller) => mailStatus(company, mailer, caller));
  router.signedIn('mail-test', (_company, _, caller) => sendTestMail(mailer, caller));
}

function waysIn(company: Company): Promise<WaysIn> {
  return company.read(async ({ db }) => {
    const policy = await readAuthPolicy(db);
    const providers: string[] = [];
    for await (const { name, enabled } of scanDocuments(db, 'SignInProvider')) {
      if (enabled) providers.push(name);
    }
    return {
      passwordReset: policy.allowPasswordReset,
      registration: policy.allowPublicRegistration,
      guest: guestAccess(policy),
      providers,
    };
  });
}
