import type { Change } from '../../commands/context.ts';
import { refOf } from '../../commands/links.ts';
import { applyToSignIn } from '../auth/consequences.ts';
import { followDevices } from '../devices/consequences.ts';
import { followWaysIn } from '../onboarding/consequences.ts';
import type { Transaction } from './transaction.ts';

/** Brings what the server keeps beside the documents in line with a change to one. */
export async function applyConsequences(transaction: Transaction, change: Change): Promise<void> {
  if (!change.after) await giveUpName(transaction, change);
  await applyToSignIn(transaction, change);
  await followWaysIn(transaction, change);
  await followDevices(transaction, change);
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
