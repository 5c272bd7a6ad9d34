import type { Change } from '../../commands/context.ts';
import type { Transaction } from '../company/transaction.ts';
import { forgiveCodes } from './attempts.ts';
import { dropChallenges } from './challenges.ts';
import { forgetSecondFactor } from './second-factor.ts';
import { findSession } from './session-start.ts';
import { revokeDevice, setLockOrder, setStanding } from './standing.ts';

/** Carries out what a change to a User or a Session means for signing in. */
export async function applyToSignIn(transaction: Transaction, change: Change): Promise<void> {
  if (change.doctype === 'User') await followUser(transaction, change);
  if (change.doctype === 'Session') await followSession(transaction, change);
}

async function followUser(transaction: Transaction, { name, before, after, renamedTo }: Change) {
  const { db } = transaction;
  if (!after?.enabled) await dropChallenges(db, name);
  if (renamedTo !== undefined) {
    await db
      .updateTable('passkeys')
      .set({ user_name: renamedTo })
      .where('user_name', '=', name)
      .execute();
    return;
  }
  if (!after) await db.deleteFrom('passkeys').where('user_name', '=', name).execute();
  if (before?.enabled && !after?.enabled)
    await setStanding(transaction, { user_name: name }, 'revoked');
  if (before?.hasSecondFactor && !after?.hasSecondFactor) {
    await forgetSecondFactor(transaction, name);
    await forgiveCodes(transaction, name);
  }
}

async function followSession(transaction: Transaction, { doctype, name, before, after }: Change) {
  const session = await findSession(transaction.db, name);
  if (!session || !before) return;
  if (after?.isDeviceRevoked && !before.isDeviceRevoked) {
    await revokeDevice(transaction, session.enrolment);
  } else if (
    after ? before.isValid && !after.isValid : ['live', 'lapsed'].includes(session.state)
  ) {
    await setStanding(transaction, { id: session.enrolment }, 'stale');
  } else if (after && !after.isLocked !== !before.isLocked) {
    await setLockOrder(transaction, name, after.isLocked ? crypto.randomUUID() : null);
    const lockedAt = after.isLocked ? transaction.now.toISOString() : undefined;
    await transaction.annotate({ doctype, name }, { lockedAt });
  }
}
