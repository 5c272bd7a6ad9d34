import { useEffect, useState } from 'react';
import { useClient } from '../../react/index.ts';

/** State that is also a draft in the vault, so a dialog comes back with its input after a lock. */
export function useKept<Value>(key: string): [Value | undefined, (value?: Value) => void] {
  const { drafts } = useClient();
  const [kept, setKept] = useState<{ key: string; value?: Value }>();
  useEffect(() => {
    let isCurrent = true;
    void drafts.getDraft(key).then(
      (draft) =>
        isCurrent &&
        setKept((typed) => (typed?.key === key ? typed : { key, value: draft?.value as Value })),
      () => undefined,
    );
    return () => void (isCurrent = false);
  }, [drafts, key]);

  const keep = (value?: Value): void => {
    setKept({ key, value });
    const stored = value === undefined ? drafts.discardDraft(key) : drafts.putDraft(key, { value });
    // The input is still on screen, and a vault that cannot be written says so when it is saved.
    stored.catch(() => undefined);
  };
  return [kept?.key === key ? kept.value : undefined, keep];
}
