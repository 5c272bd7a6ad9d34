import { randomInt } from 'node:crypto';
import { Secret, TOTP } from 'otpauth';
import { secondFactorOf } from '../../doctypes/auth-policy.ts';
import { textOf } from '../../engine/document.ts';
import { readSecret, storeSecrets } from '../company/secrets.ts';
import type { Transaction } from '../company/transaction.ts';
import { queueMail } from '../mail/queue.ts';
import { CHALLENGE_MINUTES, type Challenge, type Question, dropChallenges } from './challenges.ts';
import { fingerprint } from './fingerprint.ts';

/** Kept among a User's secrets. */
export interface Factor {
  /** Absent for codes by mail. */
  readonly secret?: string;
  /** The last half-minute whose code was accepted: no code counts twice. */
  readonly lastPeriod: number;
  readonly recoveryCodes: readonly string[];
}

const FIELD = 'secondFactor';
const PERIOD = 30_000;
const RECOVERY_CODES = 8;

const refOf = (user: string) => ({ doctype: 'User', name: user });

export async function secondFactorFor(transaction: Transaction, user: string) {
  const account = await transaction.get(refOf(user));
  return secondFactorOf(await transaction.authPolicy(), account, transaction.accessOf(user));
}

/** What to ask of this user before a session. Someone who must have an app and has none sets it up. */
export async function questionFor(transaction: Transaction, user: string): Promise<Question> {
  const { method } = await secondFactorFor(transaction, user);
  if (method === 'Email') return mailCode(transaction, user);
  const hasApp = (await factorOf(transaction, user))?.secret !== undefined;
  return hasApp ? { step: { kind: 'code', method } } : setUpQuestion(transaction, user);
}

export async function setUpQuestion(transaction: Transaction, user: string): Promise<Question> {
  if ((await secondFactorFor(transaction, user)).method === 'Email') {
    return { ...(await mailCode(transaction, user)), factor: { lastPeriod: 0, recoveryCodes: [] } };
  }
  const settings = await transaction.get({ doctype: 'SystemSettings', name: 'SystemSettings' });
  // A colon would end the issuer early in an authenticator app.
  const issuer = textOf(settings, 'companyName')?.replaceAll(':', ' ') ?? 'Keyward';
  const totp = new TOTP({ issuer, label: user, secret: new Secret({ size: 20 }) });
  const secret = totp.secret.base32;
  const codes = Array.from({ length: RECOVERY_CODES }, () => new Secret({ size: 10 }).base32);
  const recoveryCodes = codes.map((code) => code.replaceAll(/(.{4})(?!$)/g, '$1-'));
  return {
    step: { kind: 'set-up-totp', secret, uri: totp.toString(), recoveryCodes },
    factor: { secret, lastPeriod: 0, recoveryCodes: codes.map(fingerprint) },
  };
}

/** Says whether a code answers a challenge, and uses it up if it does. */
export async function acceptCode(transaction: Transaction, challenge: Challenge, typed: string) {
  const { user, mailedCode, factor: proposed } = challenge;
  const code = asMeant(typed);
  const factor = proposed ?? (await factorOf(transaction, user));
  const isMailed = mailedCode === fingerprint(code);
  if (!factor) return isMailed;

  const period = mailedCode ? undefined : periodOf(code, factor, +transaction.now);
  // Setting up must show that the app works, so a recovery code does not do there.
  const isRecovery = !proposed && factor.recoveryCodes.includes(fingerprint(code));
  if (!isMailed && !isRecovery && period === undefined) return false;

  const used: Factor = {
    ...factor,
    lastPeriod: period ?? factor.lastPeriod,
    recoveryCodes: factor.recoveryCodes.filter((each) => each !== fingerprint(code)),
  };
  await storeSecrets(transaction.db, refOf(user), { [FIELD]: JSON.stringify(used) });
  if (proposed) {
    await transaction.annotate(refOf(user), { hasSecondFactor: true });
    // Any other open step was earned without this factor, and a set-up among them would replace it.
    await dropChallenges(transaction.db, user);
  }
  if (proposed || isRecovery) {
    const action = proposed ? 'second-factor-set-up' : 'recovery-code-used';
    await transaction.audit({ action, user, ...refOf(user) });
  }
  return true;
}

/** One code in place of any factor, for a user whose codes by mail may not be arriving. */
export async function issueRecoveryCode(transaction: Transaction, user: string): Promise<string> {
  const code = new Secret({ size: 10 }).base32;
  const factor: Factor = { lastPeriod: 0, recoveryCodes: [fingerprint(code)] };
  await storeSecrets(transaction.db, refOf(user), { [FIELD]: JSON.stringify(factor) });
  return code;
}

export async function forgetSecondFactor(transaction: Transaction, user: string): Promise<void> {
  await transaction.db
    .deleteFrom('secrets')
    .where((where) => where.and({ ...refOf(user), field: FIELD }))
    .execute();
  if ((await transaction.get(refOf(user)))?.hasSecondFactor) {
    await transaction.annotate(refOf(user), { hasSecondFactor: false });
  }
}

async function mailCode(transaction: Transaction, user: string): Promise<Question> {
  const code = String(randomInt(1_000_000)).padStart(6, '0');
  await queueMail(transaction, user, { kind: 'code', code, minutes: CHALLENGE_MINUTES });
  return { step: { kind: 'code', method: 'Email' }, mailedCode: fingerprint(code) };
}

async function factorOf({ db }: Transaction, user: string): Promise<Factor | undefined> {
  const stored = await readSecret(db, refOf(user), FIELD);
  return stored === undefined ? undefined : (JSON.parse(stored) as Factor);
}

/** The periods before and after count too: phones drift, and people type slowly. */
function periodOf(token: string, { secret, lastPeriod }: Factor, timestamp: number) {
  if (secret === undefined || !/^\d{6}$/.test(token)) return undefined;
  const drift = TOTP.validate({ token, secret: Secret.fromBase32(secret), timestamp, window: 1 });
  const period = Math.floor(timestamp / PERIOD) + (drift ?? -Infinity);
  return period > lastPeriod ? period : undefined;
}

/** A recovery code has no 0 or 1, so in one they are an O and an I copied by hand. */
function asMeant(typed: string): string {
  const code = typed.normalize('NFKC').replaceAll(/[\s-]/g, '').toUpperCase();
  return /^\d{6}$/.test(code) ? code : code.replaceAll('0', 'O').replaceAll('1', 'I');
}
