import * as z from 'zod/mini';
import { LIMITS } from '../commands/limits.ts';
import { arrival, signInOutcome } from './auth.ts';
import { count, line, name } from './scalars.ts';

const password = z.string().check(z.maxLength(LIMITS.passwordLength));
const token = line(200);
const nothing = z.object({});
const done = z.object({ done: z.literal(true) });
const user = z.object({ user: name });

/** What the sign-in screen offers besides a password. */
const waysIn = z.object({
  passwordReset: z.boolean(),
  registration: z.boolean(),
  guest: z.enum(['never', 'offered', 'automatic']),
  providers: z.array(name),
});

const registration = z.object({
  email: name,
  password,
  firstName: name,
  lastName: z.optional(name),
  language: z.optional(name),
});

export const apiKeyInfo = z.object({
  apiKey: token,
  label: z.nullable(name),
  createdAt: z.string(),
  createdBy: name,
  lastUsedAt: z.nullable(z.string()),
});

const credentialsInfo = z.object({
  hasPassword: z.boolean(),
  allowApiKeys: z.boolean(),
  apiKeys: z.array(apiKeyInfo),
});

const apiKeyPair = z.object({ apiKey: token, apiSecret: token });

const mailTrouble = z.object({
  id: z.string(),
  kind: z.string(),
  recipient: name,
  queuedAt: z.string(),
  /** Absent once it has been given up. */
  retryAt: z.optional(z.string()),
  error: z.string(),
});

const mailStatus = z.object({
  /** Where messages are written, while no mail server is set. */
  folder: z.optional(z.string()),
  waiting: count,
  troubles: z.array(mailTrouble),
});

const mailTest = z.object({ to: name, error: z.optional(z.string()) });

/** Someone whom a provider has vouched for. The token admits them once. */
const vouched = z.object({
  token,
  user: name,
});

/** The routes of every way in but a password or a passkey, and of the mail that they rely on. */
export const WAY_IN_ROUTES = {
  'ways-in': { request: nothing, reply: waysIn },
  'request-reset': { request: z.object({ email: name }), reply: done },
  'open-link': {
    request: z.object({ token }),
    reply: z.object({ user: name, purpose: z.enum(['invitation', 'reset', 'verification']) }),
  },
  'reset-password': { request: z.object({ token, password }), reply: user },
  register: { request: registration, reply: z.object({ needsVerification: z.boolean() }) },
  'verify-email': { request: z.object({ token, password }), reply: user },
  'provider-start': {
    request: z.object({ provider: name }),
    reply: z.object({ token, url: z.url({ protocol: /^https?$/ }) }),
  },
  'provider-return': { request: z.object({ token, query: line(10_000) }), reply: vouched },
  'provider-sign-in': { request: z.extend(arrival, { token }), reply: signInOutcome },
  'guest-sign-in': { request: arrival, reply: signInOutcome },

  invite: { request: user, reply: done },
  credentials: { request: user, reply: credentialsInfo },
  'generate-api-key': {
    request: z.extend(user, { label: z.optional(line(LIMITS.nameLength)) }),
    reply: apiKeyPair,
  },
  'revoke-api-keys': { request: z.extend(user, { apiKey: z.optional(token) }), reply: done },
  'mail-status': { request: nothing, reply: mailStatus },
  'mail-test': { request: nothing, reply: mailTest },
};

export type WaysIn = z.infer<typeof waysIn>;
export type Registration = z.infer<typeof registration>;
export type ApiKeyInfo = z.infer<typeof apiKeyInfo>;
export type ApiKeyPair = z.infer<typeof apiKeyPair>;
export type CredentialsInfo = z.infer<typeof credentialsInfo>;
export type MailStatus = z.infer<typeof mailStatus>;
export type MailTest = z.infer<typeof mailTest>;
export type Vouched = z.infer<typeof vouched>;
