import type { Db } from './tables.ts';

export async function readMeta<Value>(db: Db, key: string): Promise<Value | undefined> {
  const row = await db.selectFrom('meta').select('value').where('key', '=', key).executeTakeFirst();
  return row && (JSON.parse(row.value) as Value);
}

export async function writeMeta(db: Db, key: string, fact: unknown): Promise<void> {
  const value = JSON.stringify(fact);
  await db
    .insertInto('meta')
    .values({ key, value })
    .onConflict((conflict) => conflict.column('key').doUpdateSet({ value }))
    .execute();
}

/** Of several processes that start at once, the first to write decides for all. */
export async function settleMeta<Value>(db: Db, key: string, proposal: Value): Promise<Value> {
  await db
    .insertInto('meta')
    .values({ key, value: JSON.stringify(proposal) })
    .onConflict((conflict) => conflict.column('key').doNothing())
    .execute();
  return (await readMeta<Value>(db, key)) ?? proposal;
}
