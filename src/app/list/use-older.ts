import { useState } from 'react';
import type { OlderPage, OlderQuery } from '../../client/index.ts';
import { useLive, useSyncStatus } from '../../react/index.ts';

const STEP = 50;

/** The older documents that a query finds, fetched page by page until there are enough to show. */
export function useOlder(query: OlderQuery, upToRow = 0) {
  const [pages, setPages] = useState<readonly OlderPage[]>([]);
  const [wanted, setWanted] = useState(Math.max(STEP, upToRow + 1));
  const [tries, setTries] = useState(0);
  const isOffline = useSyncStatus().offlineSince !== undefined;
  const rows = pages.flatMap((page) => page.rows);
  const from = pages.at(-1)?.next;
  const hasMore = pages.length === 0 || from !== undefined;
  const isLooking = hasMore && rows.length < wanted;
  const { value, error } = useLive(
    async ({ documents }) =>
      isLooking ? { at: pages.length, page: await documents.listOlder({ ...query, from }) } : null,
    [pages.length, isLooking, isOffline, tries],
  );
  if (value?.at === pages.length) setPages([...pages, value.page]);

  return {
    rows,
    titles: Object.assign({}, ...pages.map((page) => page.titles)) as OlderPage['titles'],
    isLooking: isLooking && !error,
    failure: error?.failure,
    retry: () => setTries(tries + 1),
    showMore: hasMore && !isLooking ? () => setWanted(rows.length + STEP) : undefined,
  };
}
