import { Subscription } from 'rxjs';
import { keyDepot } from './key-handoff.ts';
import type { WorkerLink } from './worker-link.ts';

const INPUT_EVENTS = ['pointerdown', 'keydown', 'input', 'wheel'];
const WAKING_EVENTS = ['focus', 'online', 'offline'];
const ACTIVITY_EVERY_MS = 1_000;

/** Tells the worker what only the page can know: input, waking, the network, and leaving. */
export function reportPageEvents(link: WorkerLink): Subscription {
  const listening = new AbortController();
  const { signal } = listening;
  const deposit = keyDepot();
  // A failure here also shows in the state or the sync status, where screens look for it.
  const report = (call: 'noteActivity' | 'wake'): void =>
    void link.call(call).catch(() => undefined);

  let isJustNoted = false;
  const onInput = (): void => {
    if (!link.handoff || isJustNoted) return;
    isJustNoted = true;
    setTimeout(() => (isJustNoted = false), ACTIVITY_EVERY_MS);
    report('noteActivity');
  };

  for (const type of INPUT_EVENTS)
    addEventListener(type, onInput, { capture: true, passive: true, signal });
  for (const type of WAKING_EVENTS) addEventListener(type, () => report('wake'), { signal });
  document.addEventListener('visibilitychange', () => document.hidden || report('wake'), {
    signal,
  });
  addEventListener('pagehide', () => link.handoff && deposit(link.handoff), { signal });
  return new Subscription(() => listening.abort());
}
