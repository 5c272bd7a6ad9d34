import type { JWK } from 'jose';
import * as z from 'zod/mini';
import { LIMITS } from '../commands/limits.ts';
import { line, name, sealed, uuid } from './scalars.ts';

export const password = z.string().check(z.maxLength(LIMITS.passwordLength));
export const token = line(200);

export const serverInfo = z.object({
  needsSetup: z.boolean(),
  /** Where people open the app. */
  origin: z.string(),
  /** Only under `--demo`. */
  demo: z.optional(
    z.object({
      password: z.string(),
      accounts: z.array(z.object({ email: z.string(), fullName: z.string(), role: z.string() })),
    }),
  ),
});

export const setupRequest = z.object({
  token,
  email: name,
  password,
  firstName: name,
  lastName: name,
  companyName: name,
  /** The company's, for mail to users who choose none. */
  language: z.optional(z.enum(['English', 'French'])),
});

/** What every kind of sign-in says of its device. */
export const arrival = z.object({
  device: uuid,
  /** The enrolments on this device. The user's own, if it is among them, is kept. */
  tickets: z.array(sealed).check(z.maxLength(500)),
});

export const signInRequest = z.object({
  /** An email address or a username, in any letter case. */
  login: name,
  password,
  ...arrival.shape,
});

const signInReply = z.object({
  user: name,
  fullName: z.string(),
  enrolment: z.object({
    id: uuid,
    /** Names the enrolment to the server, which alone can read it. */
    ticket: sealed,
    key: z.base64url(),
    seriesPart: name,
  }),
  vaultKey: z.base64url(),
  /** Seals passwords that are queued offline. */
  serverKey: z.custom<JWK>((key) => typeof key === 'object' && key !== null),
  session: z.object({ id: uuid, token }),
  /** False if the device's earlier ways to open this vault may no longer be the user's. */
  keepsWraps: z.boolean(),
  allowsPlatformPasskeys: z.boolean(),
});

/** What the server may ask of someone whom it knows, before it lets them in. */
const signInStep = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('code'), method: z.enum(['TOTP', 'Email']) }),
  z.object({
    kind: z.literal('set-up-totp'),
    secret: z.string(),
    uri: z.string(),
    /** They count once a code from the app has been given. */
    recoveryCodes: z.array(z.string()),
  }),
  z.object({ kind: z.literal('new-password') }),
]);

export const furtherStep = z.object({
  /** Goes back with the answer. */
  challenge: token,
  user: name,
  fullName: z.string(),
  step: signInStep,
});

/** The reply to every kind of sign-in. */
export const signInOutcome = z.union([signInReply, furtherStep]);

export type ServerInfo = z.infer<typeof serverInfo>;
export type SetupRequest = z.infer<typeof setupRequest>;
export type SignInRequest = z.infer<typeof signInRequest>;
export type Arrival = z.infer<typeof arrival>;
export type SignInStep = z.infer<typeof signInStep>;
export type FurtherStep = z.infer<typeof furtherStep>;
export type SignInOutcome = z.infer<typeof signInOutcome>;
export type SignInReply = z.infer<typeof signInReply>;
