import { useEffect, useState } from 'react';
import type { TrailFilter } from '../../client/index.ts';
import { useLive, useSyncStatus } from '../../react/index.ts';

/** A search costs the server a scan, so it waits for a pause in the typing. */
const PAUSE_MS = 250;

/** The device's own copy shows at once, until the server has answered this same question. */
export function useTrail(filter: TrailFilter) {
  const question = JSON.stringify(filter);
  const [asked, setAsked] = useState({ question, pages: 1 });
  useEffect(() => {
    if (question === asked.question) return undefined;
    const timer = setTimeout(() => setAsked({ question, pages: 1 }), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [question, asked.question]);

  const isCutOff = useSyncStatus().offlineSince !== undefined;
  const held = useLive(({ console }) => console.trail(filter), [question]);
  const fetched = useLive(
    async ({ console }) => ({
      question: asked.question,
      view: await console.trail(JSON.parse(asked.question) as TrailFilter, asked.pages),
    }),
    [asked, isCutOff],
  );
  const answer = fetched.value?.question === question ? fetched.value.view : undefined;
  return {
    view: answer ?? held.value,
    failure: (fetched.error ?? held.error)?.failure,
    isOffline: answer?.isFromDevice ?? isCutOff,
    isLoading: !fetched.error && (!answer || fetched.isLoading),
    more: () => setAsked({ question, pages: asked.pages + 1 }),
  };
}
