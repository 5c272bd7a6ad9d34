import { useEffect, useRef, useState } from 'react';
import { type Failure, KeywardError } from '../../client/index.ts';

/** False once the dialog or screen that started the work has closed. */
export type IsWanted = () => boolean;

export interface Attempt {
  readonly isBusy: boolean;
  /** Why the last run failed. */
  readonly failure: Failure | undefined;
  /** Ignored while another run is under way, so a double tap has one effect. */
  run(work: (isWanted: IsWanted) => Promise<unknown>): void;
  clear(): void;
}

export function useAttempt(): Attempt {
  const [state, setState] = useState<{ isBusy: boolean; failure?: Failure }>({ isBusy: false });
  const isRunning = useRef(false);
  const isShown = useRef(false);
  useEffect(() => {
    isShown.current = true;
    return () => void (isShown.current = false);
  }, []);
  return {
    isBusy: state.isBusy,
    failure: state.failure,
    run(work) {
      if (isRunning.current) return;
      isRunning.current = true;
      setState({ isBusy: true });
      void work(() => isShown.current)
        .then(() => undefined, failureOf)
        .then((failure) => {
          isRunning.current = false;
          setState({ isBusy: false, failure });
        });
    },
    clear: () => setState({ isBusy: isRunning.current }),
  };
}

export function failureOf(error: unknown): Failure {
  if (error instanceof KeywardError) return error.failure;
  const cause = error instanceof Error ? error.message : String(error);
  return { code: 'device-fault', message: cause, details: { cause } };
}
