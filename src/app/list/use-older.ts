import { useState } from 'react';
import type { OlderPage, OlderQuery } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';

const STEP = 50;

/** The older documents that a query finds, fetched page by page until there are enough to show. */
export function useOlder(query: OlderQuery) {
  const [pages, setPages] = useState<readonly OlderPage[]>([]);
  const [wanted, setWanted] = useState(STEP);
  const rows = pages.flatMap((page) => page.rows);
  const from = pages.at(-1)?.next;
  const hasMore = pages.length === 0 || from !== undefined;
  const isLooking = hasMore && rows.length < wanted;
  const { value, error } = useLive(
    async ({ documents }) =>
      isLooking ? { at: pages.length, page: await documents.listOlder({ ...query, from }) } : null,
    [pages.length, isLooking],
  );
  if (value?.at === pages.length) setPages([...pages, value.page]);

  return {
    rows,
    titles: Object.assign({}, ...pages.map((page) => page.titles)) as OlderPage['titles'],
    isLooking: isLooking && !error,
    failure: error?.failure,
    showMore: hasMore && !isLooking ? () => setWanted(rows.length + STEP) : undefined,
  };
}
