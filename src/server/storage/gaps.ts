import { readMeta, writeMeta } from './meta.ts';
import type { Db } from './tables.ts';

/** The positions that a restore skipped. Whatever a device remembers from among them was lost. */
export interface Gap {
  readonly after: number;
  readonly upTo: number;
}

/** No log grows this fast, so the clock is always past its end. Safe integers last until 4800. */
const POSITIONS_PER_MILLISECOND = 100;
/** In case the clock is behind. */
const NARROWEST = 2 ** 32;

/**
 * Says where a restored log goes on: past every position that the lost log can have reached, even
 * after an earlier restore of the same backup. So no version ever names two states of a document.
 */
export async function leaveGap(db: Db, after: number, now: Date): Promise<number> {
  const upTo = Math.max(after + NARROWEST, +now * POSITIONS_PER_MILLISECOND);
  await writeMeta(db, 'gaps', [...(await readGaps(db)), { after, upTo }]);
  return upTo;
}

export async function readGaps(db: Db): Promise<Gap[]> {
  return (await readMeta<Gap[]>(db, 'gaps')) ?? [];
}

export function isLost(gaps: readonly Gap[], position: number): boolean {
  return gaps.some(({ after, upTo }) => position > after && position <= upTo);
}
