import type { Ref } from '../../engine/document.ts';
import type { Transaction } from '../company/transaction.ts';
import type { Db } from '../storage/tables.ts';

/**
 * Where an entry stood in the log. Its device keeps this beside the envelope and shows it when it
 * sends that again, which is all that a restored server can know of the order that was lost.
 */
export interface Receipt {
  /** The position of its first change; 0 if it was not applied. */
  readonly first: number;
  /** The last change that anyone had made to its document, or 0. */
  readonly on: number;
}

export const NOT_APPLIED: Receipt = { first: 0, on: 0 };

export function printReceipt({ first, on }: Receipt): string {
  return `${first}:${on}`;
}

export function parseReceipt(text: string | null | undefined): Receipt | undefined {
  const [, first, on] = /^(\d{1,15}):(\d{1,15})$/.exec(text ?? '') ?? [];
  return first && on ? { first: Number(first), on: Number(on) } : undefined;
}

/** What the server notes by itself is passed over, since no device would send it again. */
export async function lastChangeTo(transaction: Transaction, ref: Ref): Promise<number> {
  const last = (await transaction.authoredChanges(ref)).at(-1);
  return last?.former ?? last?.position ?? 0;
}

/** Whether the change that a lost log had at this position has been made again. */
export async function isBack(db: Db, { doctype, name }: Ref, former: number): Promise<boolean> {
  const change = await db
    .selectFrom('changes')
    .select('position')
    .where((where) => where.and({ doctype, name, former }))
    .executeTakeFirst();
  return change !== undefined;
}
