import { useEffect, useState } from 'react';
import { inNextFrame } from './next-frame.ts';

const ROWS_A_FRAME = 8;

/**
 * After a leap every row in view is new, and laying them all out would hold up a slow tablet. So
 * they fill in from the top, a few to a frame. Returns the first index that must still wait.
 */
export function useFilling(
  inView: readonly number[],
  isAtHand: (index: number) => boolean,
): number {
  const [until, setUntil] = useState(Infinity);
  const [first = 0] = inView;
  const last = inView.at(-1) ?? 0;
  const isBlank = inView.length > 0 && !inView.some(isAtHand);
  if (isBlank && until !== first + ROWS_A_FRAME) setUntil(first + ROWS_A_FRAME);

  useEffect(() => {
    if (isBlank || until === Infinity) return undefined;
    const further = Math.max(until, first) + ROWS_A_FRAME;
    const next = further > last ? Infinity : further;
    return inNextFrame(() => setUntil(next));
  }, [isBlank, until, first, last]);
  return until;
}
