import { PROVIDER_KINDS } from '../../doctypes/built-in/sign-in-provider.ts';
import { textOf } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { Mistake } from '../../errors/mistake.ts';
import type { Context } from '../context.ts';
import { isSame } from '../parse-value.ts';
import { requireFilled } from '../rights.ts';
import type { Policy } from './policy.ts';

const ADDRESSES = ['issuer', ...PROVIDER_KINDS['OAuth 2'], 'emailsEndpoint'];
const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

/** Whoever chooses a provider can sign in as anyone. */
export const signInProviderPolicy: Policy = {
  guardRename: (_doc, context) => requireAdministrator(context),

  async guard({ before, after }, context) {
    requireAdministrator(context);
    if (!after) return;
    requireFilled(after, PROVIDER_KINDS[after.kind as keyof typeof PROVIDER_KINDS]);
    const mistakes = ADDRESSES.filter((field) => !isSafeAddress(textOf(after, field))).map(
      (field): Mistake => ({ field, code: 'not-https' }),
    );
    // Otherwise the stored secret could be read back, by sending it somewhere else.
    const isRedirected = ['kind', 'issuer', 'tokenEndpoint'].some(
      (field) => !isSame(before?.[field], after[field]),
    );
    if (isRedirected && !context.secrets.clientSecret) {
      mistakes.push({ field: 'clientSecret', code: 'required' });
    }
    if (mistakes.length > 0) fail('invalid', { doctype: 'SignInProvider', mistakes });
  },
};

function requireAdministrator({ access }: Context): void {
  if (!access.isAdministrator) fail('administrator-setting', { doctype: 'SignInProvider' });
}

/** Plain HTTP is for a provider on the server's own machine alone. */
function isSafeAddress(text: string | undefined): boolean {
  if (text === undefined) return true;
  if (!URL.canParse(text)) return false;
  const { protocol, hostname } = new URL(text);
  return protocol === 'https:' || (protocol === 'http:' && LOOPBACK.includes(hostname));
}
