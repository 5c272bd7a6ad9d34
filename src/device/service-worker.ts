import type { BackgroundSyncTag, ServiceWorkerMessage } from './api/calls.ts';
import type { Handoff } from './api/state.ts';
import type { Platform } from './platform.ts';
import type { Services } from './services.ts';

/** Long enough for a slow tablet to reload. */
const KEY_KEPT_FOR = 10_000;

/** Posts the sealed outbox when the browser finds a network, with no tab open and no key. */
export function deliverInBackground(scope: ServiceWorkerGlobalScope, platform: Platform): void {
  let services: Services | undefined;
  const deliverAll = async (): Promise<void> => {
    // Every cold start waits for the service worker, so storage and schemas are evaluated only now.
    const { servicesOn } = await import('./services.ts');
    const { deliver } = await import('./sync/deliver.ts');
    await deliver((services ??= servicesOn(platform)), () => platform.signal({ type: 'stored' }));
  };
  scope.addEventListener('sync', (event) => {
    const sync = event as ExtendableEvent & { readonly tag: string };
    if (sync.tag !== ('keyward-outbox' satisfies BackgroundSyncTag)) return;
    // A rejection makes the browser try again later.
    sync.waitUntil(deliverAll());
  });
}

/** Holds an unlocked vault's key in memory while its page reloads. */
export function relayKeys(scope: ServiceWorkerGlobalScope, platform: Platform): void {
  let held: Handoff | undefined;
  platform.onSignal((signal) => {
    if (signal.type === 'shut') held = undefined;
  });
  scope.addEventListener('message', (event) => {
    const message = event.data as ServiceWorkerMessage | undefined;
    if (message?.type === 'claim-key') event.ports[0]?.postMessage(held);
    if (message?.type !== 'deposit-key') return;
    held = message.handoff;
    const expired = new Promise<void>((resolve) => platform.after(KEY_KEPT_FOR, resolve));
    event.waitUntil(
      expired.then(() => {
        if (held === message.handoff) held = undefined;
      }),
    );
  });
}
