import type { Change } from '../../commands/context.ts';
import { refOf } from '../../commands/links.ts';
import { setStanding } from '../auth/standing.ts';
import type { Transaction } from './transaction.ts';

/** Brings what the server keeps beside the documents in line with a change to one. */
export async function applyConsequences(transaction: Transaction, change: Change): Promise<void> {
  const { doctype, name, before, after, renamedTo } = change;
  if (!after) await giveUpName(transaction, change);
  if (renamedTo !== undefined) return;

  if (doctype === 'User' && before?.enabled && !after?.enabled) {
    await setStanding(transaction, { user_name: name }, 'revoked');
  }
  if (doctype === 'Session' && before?.isValid && !after?.isValid) {
    const session = await transaction.db
      .selectFrom('sessions')
      .select('enrolment')
      .where('id', '=', name)
      .executeTakeFirst();
    if (session) await setStanding(transaction, { id: session.enrolment }, 'stale');
  }
}

async function giveUpName({ db, head }: Transaction, change: Change): Promise<void> {
  const { doctype, name, renamedTo } = change;
  const ref = refOf(change);
  if (renamedTo === undefined) {
    await db
      .deleteFrom('secrets')
      .where((where) => where.and(ref))
      .execute();
  } else {
    await db
      .updateTable('secrets')
      .set({ name: renamedTo })
      .where((where) => where.and(ref))
      .execute();
  }
  if (doctype === 'User' && renamedTo !== undefined) {
    await db
      .updateTable('enrolments')
      .set({ user_name: renamedTo })
      .where('user_name', '=', name)
      .execute();
  }
  if (doctype === 'User' || renamedTo !== undefined) {
    const former = { renamed_to: renamedTo ?? null, position: head.position };
    await db
      .insertInto('former_names')
      .values({ ...ref, ...former })
      .onConflict((key) => key.columns(['doctype', 'name']).doUpdateSet(former))
      .execute();
  }
}
