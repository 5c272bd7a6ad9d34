import { useEffect, useState } from 'react';

let asked: Promise<boolean> | undefined;

/**
 * Asks the browser, once for each page load, not to clear this site's storage when space runs
 * short. True unless it has said no.
 */
export function usePersistence(): boolean {
  const [isKept, setKept] = useState(true);
  useEffect(() => {
    // Some private modes have no storage manager at all.
    asked ??= Promise.resolve()
      .then(() => navigator.storage.persist())
      .catch(() => false);
    void asked.then(setKept);
  }, []);
  return isKept;
}
