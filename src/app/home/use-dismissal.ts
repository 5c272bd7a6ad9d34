import { useState } from 'react';

/** Whether a card was put away on this device. */
export function useDismissal(card: string): [boolean, () => void] {
  const key = `keyward:dismissed:${card}`;
  const [isDismissed, setDismissed] = useState(() => localStorage.getItem(key) !== null);
  const dismiss = (): void => {
    setDismissed(true);
    localStorage.setItem(key, '');
  };
  return [isDismissed, dismiss];
}
