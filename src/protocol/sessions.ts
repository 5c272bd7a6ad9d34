import * as z from 'zod/mini';
import { furtherStep, password, signInOutcome, token } from './auth.ts';
import { count, line, name, sealed, uuid } from './scalars.ts';

export const REPORTS_PER_REQUEST = 50;

const nothing = z.object({});
const done = z.object({ done: z.literal(true) });

/** Sealed with the enrolment's key when a session begins, so that it can be reported without it. */
export const sessionStart = z.object({ id: uuid, startedAt: z.iso.datetime() });

/** The device picks the token, so a repeat of the request changes nothing and tells nothing. */
export const resumeProof = z.extend(sessionStart, { token: token.check(z.minLength(32)) });

const sessionReport = z.object({
  start: sealed,
  state: z.enum(['open', 'locked', 'ended']),
  at: z.iso.datetime(),
  /** The administrator's order to lock that the device last carried out. */
  order: z.optional(uuid),
});

/** A six-digit code or a recovery code, or the password that replaces an administrator's. */
const stepAnswer = z.object({ code: z.optional(line(100)), password: z.optional(password) });

const passwordRules = z.object({
  passwordMinLength: count,
  passwordMinScore: count,
  passwordRequireUppercase: z.boolean(),
  passwordRequireNumber: z.boolean(),
  passwordRequireSpecial: z.boolean(),
});

export const SESSION_ROUTES = {
  /** After an offline sign-in, or to renew its token, the enrolment proves itself. */
  resume: {
    /** Only with `takesStep` is a second factor asked for: a sync in the background mails no code. */
    request: z.object({ ticket: sealed, proof: sealed, takesStep: z.optional(z.boolean()) }),
    reply: z.union([furtherStep, done]),
  },
  step: {
    request: z.extend(stepAnswer, { challenge: token }),
    reply: z.union([signInOutcome, done]),
  },
  'session-reports': {
    request: z.object({
      ticket: sealed,
      reports: z.array(sessionReport).check(z.maxLength(REPORTS_PER_REQUEST)),
    }),
    reply: done,
  },
  'session-check': { request: nothing, reply: done },
  'sign-out': { request: nothing, reply: done },
  'sign-out-everywhere': { request: nothing, reply: done },
  revoke: {
    request: z.object({ session: name, what: z.enum(['session', 'device']) }),
    reply: done,
  },
  'password-rules': { request: nothing, reply: passwordRules },
  'change-password': {
    request: z.object({ current: password, password }),
    reply: z.object({ vaultKey: z.base64url() }),
  },
  'second-factor-set-up': { request: z.object({ password }), reply: furtherStep },
  'second-factor-remove': { request: z.object({ password }), reply: done },
};

export type SessionStart = z.infer<typeof sessionStart>;
export type SessionReport = z.infer<typeof sessionReport>;
export type StepAnswer = z.infer<typeof stepAnswer>;
