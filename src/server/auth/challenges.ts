import { textOf } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { FurtherStep, SignInStep } from '../../protocol/auth.ts';
import { randomToken } from '../../protocol/seal.ts';
import type { Ticket } from '../company/keys.ts';
import type { Transaction } from '../company/transaction.ts';
import type { Db } from '../storage/tables.ts';
import { fingerprint } from './fingerprint.ts';
import type { Factor } from './second-factor.ts';
import type { NewSession } from './session-start.ts';

export interface SignInPurpose {
  readonly to: 'sign-in';
  readonly method: string;
  readonly passkey?: string;
  readonly device: string;
  readonly tickets: readonly Ticket[];
  readonly hasSecondFactor?: boolean;
}

/** What goes on once the step is answered. */
export type Purpose =
  | SignInPurpose
  | { readonly to: 'resume'; readonly enrolment: string; readonly session: NewSession }
  | { readonly to: 'set-up' };

/** A step, and what the server must remember to judge its answer. */
export interface Question {
  readonly step: SignInStep;
  readonly mailedCode?: string;
  /** It becomes the user's once they have given a code from it. */
  readonly factor?: Factor;
}

export interface Challenge extends Omit<Question, 'step'> {
  readonly user: string;
  readonly kind: SignInStep['kind'];
  readonly purpose: Purpose;
}

export const CHALLENGE_MINUTES = 10;
/** Each may send a mail. */
const MOST_OPEN = 20;

export async function ask(
  transaction: Transaction,
  user: string,
  { step, ...expected }: Question,
  purpose: Purpose,
): Promise<FurtherStep> {
  const open = await live(transaction).where('user_name', '=', user).execute();
  if (open.length >= MOST_OPEN) fail('too-many-requests', { seconds: CHALLENGE_MINUTES * 60 });
  const challenge = randomToken();
  await remember(transaction, challenge, user, { user, kind: step.kind, purpose, ...expected });
  const fullName = textOf(await transaction.get({ doctype: 'User', name: user }), 'fullName');
  return { challenge, user, fullName: fullName ?? user, step };
}

export async function findChallenge(at: Pick<Transaction, 'db' | 'now'>, token: string) {
  const row = await live(at).where('token_hash', '=', fingerprint(token)).executeTakeFirst();
  return row ? (JSON.parse(row.content) as Challenge) : fail('step-expired');
}

export async function closeChallenge({ db }: Transaction, token: string): Promise<void> {
  await db.deleteFrom('challenges').where('token_hash', '=', fingerprint(token)).execute();
}

/** Whatever was proved so far no longer counts. */
export async function dropChallenges(db: Db, user: string): Promise<void> {
  await db.deleteFrom('challenges').where('user_name', '=', user).execute();
}

/** Uses up a challenge that was handed out without being stored. False if it was used before. */
export function spend(transaction: Transaction, token: string): Promise<boolean> {
  return remember(transaction, `spent:${token}`, '', undefined);
}

async function remember(
  { db, now }: Transaction,
  token: string,
  user: string,
  challenge: Challenge | undefined,
): Promise<boolean> {
  const stored = await db
    .insertInto('challenges')
    .values({
      token_hash: fingerprint(token),
      user_name: user,
      content: JSON.stringify(challenge ?? null),
      expires_at: new Date(+now + CHALLENGE_MINUTES * 60_000).toISOString(),
    })
    .onConflict((conflict) => conflict.doNothing())
    .returning('token_hash')
    .execute();
  return stored.length > 0;
}

function live({ db, now }: Pick<Transaction, 'db' | 'now'>) {
  return db
    .selectFrom('challenges')
    .select('content')
    .where('user_name', '!=', '')
    .where('expires_at', '>', now.toISOString());
}
