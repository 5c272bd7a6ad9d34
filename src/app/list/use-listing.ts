import { type RefObject, useDeferredValue, useEffect, useState } from 'react';
import type { Client, ListQuery, Slice } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { SHORT_LIST, usePageRows } from '../design/use-row-window.ts';
import { inNextFrame } from './next-frame.ts';
import { useFilling } from './use-filling.ts';
import { useLeftRow } from './use-left-row.ts';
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
  const until = useFilling(inView.indexes, (index) => !!page?.rows[index - page.offset]);

  const { onOpen, returnTo } = useLeftRow(query.doctype, 'row');
  useEffect(() => page && returnTo(inView, page.total));

  const isBusy = isLoading || page !== value || count !== page?.total || until < Infinity;
  return { page, failure: error?.failure, isLoading: isBusy, inView, until, onOpen };
}

/** A short list is all in the page, but gets there a screenful to a frame. */
function useGrowing(total: number, question: string | undefined): number {
  const [grown, setGrown] = useState({ question, count: SCREENFUL });
  const most = grown.question === question ? grown.count : SCREENFUL;
  useEffect(() => {
    if (most >= SHORT_LIST) return undefined;
    const count = total > most && total <= SHORT_LIST ? most + SCREENFUL : SHORT_LIST;
    return inNextFrame(() => setGrown({ question, count }));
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
