import { startAuthentication, startRegistration } from '@simplewebauthn/browser';
import type { PasskeyAnswer, PasskeyRequest } from '../device/api/auth.ts';
import { fail } from '../errors/failure.ts';
import type { Attestation, Creation, PasskeyRef } from '../protocol/passkeys.ts';

/** The same for everyone, since it is asked before the user is known. Each passkey answers it differently. */
const PRF = { prf: { eval: { first: new TextEncoder().encode('keyward vault') } } };
/** Ed25519, ES256 and RS256. */
const ALGORITHMS = [-8, -7, -257];

export async function createPasskey(creation: Creation): Promise<Attestation> {
  const { challenge, company, user, passkeys } = creation;
  requireOrigin(creation.origin);
  const { id, authenticatorAttachment, response } = await startRegistration({
    optionsJSON: {
      challenge,
      rp: { name: company, id: location.hostname },
      user,
      pubKeyCredParams: ALGORITHMS.map((alg) => ({ type: 'public-key', alg })),
      excludeCredentials: passkeys.map(descriptorOf),
      authenticatorSelection: { residentKey: 'preferred', userVerification: 'required' },
      extensions: { prf: {} },
    },
  }).catch(explain);
  const { clientDataJSON, attestationObject, transports } = response;
  return {
    id,
    authenticatorAttachment,
    response: { clientDataJSON, attestationObject, transports },
  };
}

export async function askPasskey(
  request: PasskeyRequest,
  login: string | undefined,
): Promise<PasskeyAnswer> {
  requireOrigin(request.origin ?? location.origin);
  const { id, authenticatorAttachment, response, clientExtensionResults } =
    await startAuthentication({
      optionsJSON: {
        challenge: request.challenge,
        rpId: location.hostname,
        allowCredentials: request.passkeys.map(descriptorOf),
        userVerification: 'required',
        extensions: PRF,
      },
    }).catch(explain);
  const { clientDataJSON, authenticatorData, signature } = response;
  const assertion = {
    id,
    authenticatorAttachment,
    response: { clientDataJSON, authenticatorData, signature },
  };
  // Some password managers answer with a plain array of bytes.
  const output = clientExtensionResults.prf?.results?.first as ArrayBuffer | undefined;
  const prf = output && new Uint8Array(output);
  return { request, login, assertion, prf: prf?.length === 32 ? prf : undefined };
}

function descriptorOf({ id, transports }: PasskeyRef) {
  return { type: 'public-key' as const, id, transports: transports as AuthenticatorTransport[] };
}

function requireOrigin(origin: string): void {
  if (origin !== location.origin) fail('passkey-wrong-origin', { origin });
}

/** For privacy, a browser does not say whether its user declined or had no passkey. */
function explain(error: unknown): never {
  const isHeld = error instanceof Error && error.name === 'InvalidStateError';
  return fail(isHeld ? 'passkey-exists' : 'passkey-cancelled');
}
