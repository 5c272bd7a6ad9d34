import { useEffect, useState } from 'react';
import type { Failure, FrappeProgress, FrappeReport, FrappeRequest } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { failureOf } from '../failures/use-attempt.ts';

interface Run {
  readonly request: FrappeRequest;
  readonly progress?: FrappeProgress;
  readonly failure?: Failure;
  /** The latest, which stays on screen while the same files are checked again. */
  readonly report?: FrappeReport;
}

/** Runs a request to its end. Another request, or leaving the screen, stops it after its batch. */
export function useFrappeRun(request: FrappeRequest) {
  const calls = useClient().console;
  const [run, setRun] = useState<Run>();
  useEffect(() => {
    let isWanted = true;
    async function follow(): Promise<void> {
      const id = await calls.startFrappeImport(request);
      for (let isDone = false; !isDone;) {
        if (!isWanted) return;
        const progress = await calls.continueFrappeImport(id);
        isDone = progress.report !== undefined;
        if (isWanted)
          setRun((last) => ({ request, progress, report: progress.report ?? last?.report }));
      }
    }
    follow().catch((error: unknown) => isWanted && setRun({ request, failure: failureOf(error) }));
    return () => void (isWanted = false);
  }, [calls, request]);

  const { progress, failure } = (run?.request === request && run) || {};
  return { progress, failure, report: run?.report, isBusy: !failure && !progress?.report };
}
