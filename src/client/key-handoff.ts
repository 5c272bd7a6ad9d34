/**
 * Carries an unlocked vault's key across a reload: the old page leaves it in the service worker's
 * memory, and the new page claims it. It never touches the disk. If this fails, the lock screen shows.
 */
import type { ServiceWorkerMessage } from '../device/api/calls.ts';
import type { Handoff } from '../device/api/state.ts';

const PATIENCE_MS = 1_500;
const TAB_KEY = 'keyward:tab';

/** Returns what leaves a key. `pagehide` allows no waiting, so the registration is found ahead. */
export function keyDepot(): (handoff: Handoff) => void {
  let registration: ServiceWorkerRegistration | undefined;
  void navigator.serviceWorker?.ready.then((ready) => (registration = ready));
  return (handoff) => {
    const worker = registration?.active ?? navigator.serviceWorker?.controller;
    worker?.postMessage({ type: 'deposit-key', handoff } satisfies ServiceWorkerMessage, []);
  };
}

export async function claimKey(): Promise<Handoff | undefined> {
  const worker = (await navigator.serviceWorker?.getRegistration())?.active;
  if (!worker) return undefined;
  const { port1, port2 } = new MessageChannel();
  const handoff = await new Promise<Handoff | undefined>((resolve) => {
    port1.addEventListener('message', ({ data }: MessageEvent<Handoff | undefined>) =>
      resolve(data),
    );
    port1.start();
    setTimeout(resolve, PATIENCE_MS);
    worker.postMessage({ type: 'claim-key' } satisfies ServiceWorkerMessage, [port2]);
  });
  port1.close();
  return handoff ?? undefined;
}

export function tabId(): string {
  const id = sessionStorage.getItem(TAB_KEY) ?? crypto.randomUUID();
  sessionStorage.setItem(TAB_KEY, id);
  return id;
}
