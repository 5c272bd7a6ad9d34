import { useEffect, useEffectEvent, useState } from 'react';
import { failure } from '../client/errors.ts';
import { type Client, KeywardError } from '../client/index.ts';
import { causeOf } from '../errors/keyward-error.ts';
import { useClient } from './provider.tsx';
import { useDeviceState } from './use-device-state.ts';

export interface LiveAnswer<Value> {
  /** While a new question is loading, the answer to the last one. */
  readonly value: Value | undefined;
  readonly error: KeywardError | undefined;
  readonly isLoading: boolean;
}

interface Received<Value> {
  readonly user: string | undefined;
  readonly question: string;
  readonly value?: Value;
  readonly error?: KeywardError;
}

/**
 * Follows the worker's answer to a question as documents and rights change. It is asked anew when
 * `inputs`, compared as JSON, differ. An answer never outlives the unlocked session that it was for.
 */
export function useLive<Value>(
  ask: (client: Client) => Promise<Value>,
  inputs: readonly unknown[],
): LiveAnswer<Value> {
  const client = useClient();
  const state = useDeviceState();
  const user = state.phase === 'unlocked' ? state.identity.user : undefined;
  const question = JSON.stringify(inputs);
  const [received, setReceived] = useState<Received<Value>>();
  const settle = useEffectEvent(() =>
    ask(client).then(
      (value) => ({ value }),
      (error: unknown) => ({ error: asKeywardError(error) }),
    ),
  );

  useEffect(() => {
    if (user === undefined) return undefined;
    const subscription = client
      .watch(() => settle())
      .subscribe((outcome) => setReceived({ user, question, ...outcome }));
    return () => subscription.unsubscribe();
  }, [client, user, question]);

  if (received && received.user !== user) setReceived(undefined);
  const current = received?.user === user ? received : undefined;
  const isAnswered = current?.question === question;
  return {
    value: current?.value,
    error: isAnswered ? current.error : undefined,
    isLoading: user !== undefined && !isAnswered,
  };
}

function asKeywardError(error: unknown): KeywardError {
  if (error instanceof KeywardError) return error;
  return new KeywardError(failure('device-fault', { cause: causeOf(error) }));
}
