import {
  cleanupOutdatedCaches,
  createHandlerBoundToURL,
  precacheAndRoute,
} from 'workbox-precaching';
import { NavigationRoute, registerRoute } from 'workbox-routing';
import { browserPlatform } from '../src/device/platform.ts';
import { deliverInBackground, relayKeys } from '../src/device/service-worker.ts';

declare const self: ServiceWorkerGlobalScope;

// Only the app's own files are cached. No reply of the API ever is.
precacheAndRoute(self.__WB_MANIFEST);
cleanupOutdatedCaches();
registerRoute(
  new NavigationRoute(createHandlerBoundToURL('/index.html'), { denylist: [/^\/api\//] }),
);

self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
// A new version waits until someone accepts the update prompt.
self.addEventListener('message', ({ data }) => {
  if ((data as { type?: string } | undefined)?.type === 'SKIP_WAITING') void self.skipWaiting();
});

const platform = browserPlatform();
deliverInBackground(self, platform);
relayKeys(self, platform);
