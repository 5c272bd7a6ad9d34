import { type Observable, Subscription, filter, fromEvent, merge, throttleTime } from 'rxjs';
import { keyDepot } from './key-handoff.ts';
import type { WorkerLink } from './worker-link.ts';

const INPUT_EVENTS = ['pointerdown', 'keydown', 'input', 'wheel'];
const ACTIVITY_EVERY_MS = 1_000;

/** Tells the worker what only the page can know: input, waking, the network, and leaving. */
export function reportPageEvents(link: WorkerLink): Subscription {
  const deposit = keyDepot();
  const isUnlocked = (): boolean => link.handoff !== undefined;
  const report = (events: Observable<unknown>, call: 'noteActivity' | 'wake'): Subscription =>
    // A failure here also shows in the state or the sync status, where screens look for it.
    events.subscribe(() => void link.call(call).catch(() => undefined));

  const input = INPUT_EVENTS.map((type) =>
    fromEvent(window, type, { capture: true, passive: true }),
  );
  const shown = fromEvent(document, 'visibilitychange').pipe(filter(() => !document.hidden));
  const woken = ['focus', 'online', 'offline'].map((type) => fromEvent(window, type));

  const subscription = new Subscription();
  subscription.add(
    report(
      merge(...input).pipe(filter(isUnlocked), throttleTime(ACTIVITY_EVERY_MS)),
      'noteActivity',
    ),
  );
  subscription.add(report(merge(shown, ...woken), 'wake'));
  subscription.add(
    fromEvent(window, 'pagehide').subscribe(() => link.handoff && deposit(link.handoff)),
  );
  return subscription;
}
