import { useState } from 'react';
import type { Client, Failure, Timeline } from '../../client/index.ts';
import { useLive, useSyncStatus } from '../../react/index.ts';

export interface Paged<Item> {
  readonly timeline: Timeline<Item> | undefined;
  readonly failure: Failure | undefined;
  /** Whether the server's older entries are out of reach, so that what is shown is all there can be. */
  readonly isOffline: boolean;
  readonly isLoading: boolean;
  more(): void;
}

/** Shows what the device holds at once, and asks the server only when the user wants more. */
export function useTimeline<Item>(
  ask: (client: Client, pages: number) => Promise<Timeline<Item>>,
): Paged<Item> {
  const [pages, setPages] = useState(0);
  const isOffline = useSyncStatus().offlineSince !== undefined;
  const { value, error, isLoading } = useLive(
    (client) => ask(client, pages),
    [pages, pages > 0 && isOffline],
  );
  return {
    timeline: value,
    failure: error?.failure,
    isOffline: isOffline || !!value?.isOffline,
    isLoading,
    more: () => setPages(pages + 1),
  };
}
