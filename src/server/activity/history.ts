import type { Authored } from '../../commands/activity/entries.ts';
import { historyOf } from '../../commands/activity/history-of.ts';
import type { Command } from '../../commands/command.ts';
import type { Change } from '../../commands/context.ts';
import { keyOf, refOf } from '../../commands/links.ts';
import type { Attribution } from '../company/audit.ts';
import type { Transaction } from '../company/transaction.ts';
import { addEntry, prependHistory, storeLatest } from './store.ts';

export type Author = Attribution & { readonly user: string };

/** Clocks differ, and a network is slow. Past this, the work was done offline. */
const LATE = 2 * 60_000;

export function authored({ now }: Transaction, { user, reviewer, deviceTime }: Author): Authored {
  const isLate = deviceTime !== undefined && +now - Date.parse(deviceTime) > LATE;
  return { by: user, at: now.toISOString(), madeAt: isLate ? deviceTime : undefined, reviewer };
}

/** Adds a command's changes, once they are stored and audited, to their documents' histories. */
export async function noteHistory(
  transaction: Transaction,
  type: Command['type'],
  changes: readonly Change[],
  author: Author,
): Promise<void> {
  const { engine } = transaction;
  const unused = new Set(changes.map(keyOf));
  for (const change of changes) if (!change.after) await vacate(transaction, change);
  for (const { on, event } of historyOf(engine.schema, type, changes)) {
    const doc = await transaction.get(on);
    if (!doc) continue;
    // A share changes nothing of its document, whose readers must still be sent the entry.
    const position = unused.delete(keyOf(on)) ? (doc.version ?? 0) : await transaction.touch(doc);
    const entry = { ...event, ...authored(transaction, author), position };
    const added = await addEntry(transaction, on, 'history', entry);
    // A rename brings along the entries of the old name.
    if (event.kind === 'rename') await storeLatest(transaction, on);
    else await prependHistory(transaction, on, added);
  }
  const [first] = changes;
  if (first?.doctype === 'User' && !first.after) await followUser(transaction, first);
}

async function vacate({ db, head }: Transaction, change: Change): Promise<void> {
  const ref = refOf(change);
  const { audit_seq } = head;
  await db
    .insertInto('vacated_names')
    .values({ ...ref, audit_seq })
    .onConflict((key) => key.columns(['doctype', 'name']).doUpdateSet({ audit_seq }))
    .execute();
  const query =
    change.renamedTo === undefined
      ? db.deleteFrom('activity').where((where) => where.and(ref))
      : db
          .updateTable('activity')
          .set({ name: change.renamedTo })
          .where((where) => where.and(ref));
  await query.execute();
}

/** A renamed user keeps their notices, and their comments stay theirs to remove. */
async function followUser(transaction: Transaction, { name, renamedTo }: Change): Promise<void> {
  const { db } = transaction;
  if (renamedTo === undefined) {
    await db.deleteFrom('notices').where('user_name', '=', name).execute();
    return;
  }
  const documents = await db
    .selectFrom('activity')
    .select(['doctype', 'name'])
    .distinct()
    .where('user_name', '=', name)
    .execute();
  for (const table of ['activity', 'notices'] as const) {
    await db
      .updateTable(table)
      .set({ user_name: renamedTo })
      .where('user_name', '=', name)
      .execute();
  }
  for (const ref of documents) {
    const doc = await transaction.get(ref);
    if (doc) await transaction.touch(doc);
    await storeLatest(transaction, ref);
  }
}
