import type { Counted, Slice } from '../api/console.ts';

export function sliceOf<Item>(items: readonly Item[], { offset, limit }: Slice): Counted<Item> {
  return { total: items.length, items: items.slice(offset, offset + limit) };
}
