import { useRouter } from '@tanstack/react-router';
import {
  type RefObject,
  startTransition,
  useDeferredValue,
  useEffect,
  useRef,
  useState,
} from 'react';
import type { Client, ListQuery, Slice } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { SHORT_LIST, usePageRows } from '../design/use-row-window.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { useSlice } from './use-slice.ts';

export const ROW_HEIGHT = 57;
const SCREENFUL = 20;

export type Listing = ReturnType<typeof useListing>;

/** The rows of a query that are in view. With `closed`, those of the doctype's tree. */
export function useListing(
  query: ListQuery,
  closed: readonly string[] | undefined,
  body: RefObject<HTMLElement | null>,
) {
  const { listViews } = useWorkspace();
  const router = useRouter();
  const [slice, follow] = useSlice();
  const { value, error, isLoading } = useLive(
    (client) => pageOf(client, query, closed, slice),
    [query, closed, slice],
  );
  // New rows are drawn a few at a time, between which the page goes on answering.
  const page = useDeferredValue(value);
  const count = useGrowing(page?.total ?? 0, page?.question);
  const inView = usePageRows(body, count, ROW_HEIGHT);
  follow(inView.indexes);

  // Whoever comes straight back from a document carries on from its row.
  const keepRow = (row?: number) =>
    listViews.set(query.doctype, { ...listViews.get(query.doctype), row });
  const left = useRef(listViews.get(query.doctype)?.row);
  useEffect(() => {
    if (!page || left.current === undefined) return;
    if (page.total > 0) inView.focusRow(Math.min(left.current, page.total - 1), 'a');
    left.current = undefined;
    keepRow();
  });

  const onOpen = (row: number): void => {
    const list = router.state.location.pathname;
    keepRow(row);
    const stop = router.subscribe('onResolved', ({ toLocation: { pathname } }) => {
      if (pathname.startsWith(`/edit/${query.doctype}/`)) return;
      if (pathname !== list) keepRow();
      stop();
    });
  };
  const isBusy = isLoading || page !== value || count !== page?.total;
  return { page, failure: error?.failure, isLoading: isBusy, inView, onOpen };
}

/** A short list is all in the page, but gets there a screenful to a frame. */
function useGrowing(total: number, question: string | undefined): number {
  const [grown, setGrown] = useState({ question, count: SCREENFUL });
  const most = grown.question === question ? grown.count : SCREENFUL;
  useEffect(() => {
    if (most >= SHORT_LIST) return undefined;
    const count = total > most && total <= SHORT_LIST ? most + SCREENFUL : SHORT_LIST;
    const frame = requestAnimationFrame(() => startTransition(() => setGrown({ question, count })));
    return () => cancelAnimationFrame(frame);
  }, [most, question, total]);
  return total > SHORT_LIST ? total : Math.min(total, most);
}

async function pageOf(
  client: Client,
  query: ListQuery,
  closed: readonly string[] | undefined,
  slice: Slice,
) {
  const [page, fields] = await Promise.all([
    closed
      ? client.console.tree(query.doctype, closed, slice)
      : client.documents.list({ ...query, ...slice }),
    client.console.openFields(query.doctype),
  ]);
  const matches = 'nodes' in page ? Number(page.nodes) : page.total;
  const asked = { question: JSON.stringify(query), offset: slice.offset, isTree: !!closed };
  return { ...page, ...fields, ...asked, matches };
}
