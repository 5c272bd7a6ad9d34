import type { Observable, Subscription } from 'rxjs';
import type { BackgroundSyncTag } from '../device/api/calls.ts';
import type { SyncStatus } from '../device/api/state.ts';

interface SyncRegistration {
  /** Chromium only. Elsewhere the outbox goes when a tab is next open. */
  readonly sync?: { register(tag: BackgroundSyncTag): Promise<void> };
}

/** Asks the browser to wake the service worker for each new save, in case this tab closes first. */
export function requestBackgroundSync(status$: Observable<SyncStatus>): Subscription {
  let before = 0;
  return status$.subscribe(({ waiting }) => {
    const hasGrown = waiting > before;
    before = waiting;
    if (!hasGrown) return;
    navigator.serviceWorker?.ready
      .then((registration) => (registration as SyncRegistration).sync?.register('keyward-outbox'))
      // The user may have turned Background Sync off; it is never the only trigger.
      .catch(() => undefined);
  });
}
