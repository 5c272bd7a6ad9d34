import type { Observable } from 'rxjs';
import { Workbox } from 'workbox-window';

const CHECK_EVERY_MS = 3_600_000;

/** Registers the service worker. When a new build waits, `offer` gets the means to let it in. */
export async function watchUpdates(
  offer: (accept: () => void) => void,
  outdated$: Observable<unknown>,
): Promise<void> {
  const workers = navigator.serviceWorker;
  let isControlled = workers.controller !== null;
  // The old build's scripts are gone, so every tab reloads. Its key and its drafts survive that.
  workers.addEventListener('controllerchange', () => {
    if (isControlled) location.reload();
    isControlled = true;
  });

  const workbox = new Workbox('/service-worker.js');
  workbox.addEventListener('waiting', () => offer(() => workbox.messageSkipWaiting()));
  await workbox.register();
  // A tablet may stay on one page for weeks. Offline, the check fails and the next one is soon enough.
  const check = (): void => void workbox.update().catch(() => undefined);
  setInterval(check, CHECK_EVERY_MS);
  outdated$.subscribe(check);
}
