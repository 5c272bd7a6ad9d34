import * as z from 'zod/mini';
import { arrival, password, signInOutcome } from './auth.ts';
import { line, name, sealed } from './scalars.ts';

const bytes = z.base64url().check(z.maxLength(100_000));
const passkeyId = z.base64url().check(z.maxLength(1_400));
const passkeyName = line(100).check(z.trim(), z.minLength(1));
const transports = z.array(line(20)).check(z.maxLength(10));

/** Any key not named here is dropped, so a PRF output can never ride along. */
const credential = {
  id: passkeyId,
  authenticatorAttachment: z.optional(z.enum(['platform', 'cross-platform'])),
};

const attestation = z.object({
  ...credential,
  response: z.object({
    clientDataJSON: bytes,
    attestationObject: bytes,
    transports: z.optional(transports),
  }),
});

export const assertion = z.object({
  ...credential,
  response: z.object({ clientDataJSON: bytes, authenticatorData: bytes, signature: bytes }),
});

const passkeyRef = z.object({ id: passkeyId, transports });

/** What a browser needs to make or use a passkey. */
const ceremony = z.object({
  challenge: bytes,
  origin: z.string(),
  /** The user's passkeys. None is named to someone whom the server does not know yet. */
  passkeys: z.array(passkeyRef),
});

const creation = z.extend(ceremony, {
  company: z.string(),
  user: z.object({ id: bytes, name, displayName: z.string() }),
});

const passkey = z.extend(passkeyRef, {
  name: z.string(),
  /** Built into a phone, tablet or computer, as opposed to a security key. */
  isPlatform: z.boolean(),
  createdAt: z.string(),
  lastUsedAt: z.nullable(z.string()),
});

/** The key to a vault whose enrolment is in good standing. Its session goes on as it was. */
const reopened = z.object({ reopened: z.base64url() });
const passkeys = z.object({ passkeys: z.array(passkey) });

export const PASSKEY_ROUTES = {
  'passkey-challenge': { request: z.object({ ticket: z.optional(sealed) }), reply: ceremony },
  'passkey-sign-in': {
    /** `reopen` is the ticket of an enrolment that needs only its vault's key. */
    request: z.extend(arrival, { assertion, reopen: z.optional(sealed) }),
    reply: z.union([reopened, signInOutcome]),
  },
  'passkey-creation': { request: z.object({ password }), reply: creation },
  'passkey-add': { request: z.object({ name: passkeyName, attestation }), reply: passkeys },
  'passkey-list': { request: z.object({}), reply: passkeys },
  'passkey-rename': { request: z.object({ id: passkeyId, name: passkeyName }), reply: passkeys },
  'passkey-remove': { request: z.object({ id: passkeyId }), reply: passkeys },
};

export type Assertion = z.infer<typeof assertion>;
export type Attestation = z.infer<typeof attestation>;
export type Ceremony = z.infer<typeof ceremony>;
export type Creation = z.infer<typeof creation>;
export type Passkey = z.infer<typeof passkey>;
export type PasskeyRef = z.infer<typeof passkeyRef>;
