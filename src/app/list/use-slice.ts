import { useState } from 'react';
import type { Slice } from '../../client/index.ts';
import { SHORT_LIST } from '../design/use-row-window.ts';

const STEP = 25;
const FIRST: Slice = { offset: 0, limit: SHORT_LIST };

/** What to ask the worker for. `follow` keeps it a little wider than the rows that are drawn. */
export function useSlice(): [slice: Slice, follow: (indexes: readonly number[]) => void] {
  const [slice, setSlice] = useState(FIRST);
  const follow = (indexes: readonly number[]): void => {
    const next = sliceAround(indexes[0] ?? 0, indexes.at(-1) ?? 0);
    if (next.offset !== slice.offset || next.limit !== slice.limit) setSlice(next);
  };
  return [slice, follow];
}

function sliceAround(first: number, last: number): Slice {
  const offset = Math.max(0, (Math.floor(first / STEP) - 1) * STEP);
  const end = (Math.ceil(last / STEP) + 1) * STEP;
  return end <= SHORT_LIST ? FIRST : { offset, limit: end - offset };
}
