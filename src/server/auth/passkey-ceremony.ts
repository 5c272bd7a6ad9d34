import { isIP } from 'node:net';
import { fail } from '../../errors/failure.ts';
import { importKey } from '../../protocol/keys.ts';
import type { Ceremony } from '../../protocol/passkeys.ts';
import { seal, unseal } from '../../protocol/seal.ts';
import type { Company } from '../company/company.ts';
import { CHALLENGE_MINUTES } from './challenges.ts';
import { passkeysOf } from './passkey-store.ts';

/** A challenge is sealed rather than stored, so that a stranger's asking for one writes nothing. */
interface Sealed {
  readonly use: string;
  readonly until: number;
}

/** On first use, since they would be a quarter of the server's start. */
export const loadVerifiers = () => import('@simplewebauthn/server');

/** `use` is `sign-in`, or the session that may add a passkey. */
export async function beginCeremony(
  company: Company,
  use: string,
  user?: string,
): Promise<Ceremony> {
  const { origin } = company;
  if (isIP(new URL(origin).hostname.replaceAll(/[[\]]/g, ''))) fail('passkey-needs-host-name');
  const content: Sealed = { use, until: +company.now + CHALLENGE_MINUTES * 60_000 };
  const sealed = await seal(content, 'passkey', await keyOf(company));
  const own = user === undefined ? [] : await company.read(({ db }) => passkeysOf(db, user));
  const passkeys = own.map(({ id, transports }) => ({ id, transports }));
  return { challenge: Buffer.from(sealed).toString('base64url'), origin, passkeys };
}

/**
 * Runs one of the library's checks under this server's origin, with user verification required.
 * The caller must still spend the challenge that it returns.
 */
export async function verifyCeremony<Result extends { verified: boolean }>(
  company: Company,
  use: string,
  verify: (expected: {
    expectedChallenge: (challenge: string) => Promise<boolean>;
    expectedOrigin: string;
    expectedRPID: string;
    requireUserVerification: true;
  }) => Promise<Result>,
): Promise<Result & { verified: true; challenge: string }> {
  let challenge = '';
  const result = await verify({
    expectedOrigin: company.origin,
    expectedRPID: new URL(company.origin).hostname,
    requireUserVerification: true,
    async expectedChallenge(given) {
      challenge = given;
      const sealed = Buffer.from(given, 'base64url').toString();
      const content = (await unseal(sealed, 'passkey', await keyOf(company))) as Sealed | undefined;
      return content?.use === use && +company.now < content.until;
    },
    // The library throws for whatever is wrong with an answer.
  }).catch(() => undefined);
  return result?.verified ? { ...result, verified: true, challenge } : fail('passkey-refused');
}

/** An answer in the library's form. */
export function asCredential<Answer extends { id: string }>(answer: Answer) {
  return { ...answer, rawId: answer.id, type: 'public-key' as const, clientExtensionResults: {} };
}

function keyOf({ keys }: Company) {
  return importKey(keys.derive('passkey'));
}
