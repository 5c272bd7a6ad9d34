import { useState } from 'react';

/** A mistake is about the value that was refused, so it goes as soon as that is corrected. */
export function useUntilChanged(error: string | undefined, value: unknown): string | undefined {
  const [refused, setRefused] = useState({ error, value });
  if (refused.error !== error) setRefused({ error, value });
  return refused.value === value ? error : undefined;
}
