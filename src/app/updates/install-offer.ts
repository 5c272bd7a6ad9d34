import { useSyncExternalStore } from 'react';

interface InstallOffer extends Event {
  prompt(): Promise<unknown>;
}

let offer: InstallOffer | undefined;
const listeners = new Set<() => void>();

function hold(next: InstallOffer | undefined): void {
  offer = next;
  for (const listener of listeners) listener();
}

/** The browser makes its offer once, usually before anyone has signed in. Chromium only. */
export function watchInstallOffer(): void {
  addEventListener('beforeinstallprompt', (event) => {
    event.preventDefault();
    hold(event as InstallOffer);
  });
  addEventListener('appinstalled', () => hold(undefined));
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Opens the browser's own question. Undefined while it has no offer to make. */
export function useInstall(): (() => void) | undefined {
  const current = useSyncExternalStore(subscribe, () => offer);
  return (
    current &&
    (() => {
      void current.prompt();
      hold(undefined);
    })
  );
}
