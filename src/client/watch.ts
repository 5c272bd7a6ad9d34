import { Observable } from 'rxjs';

type Watch = <Value>(ask: () => Promise<Value>) => Observable<Value>;

/**
 * Each watch asks now, and again after each change. Changes that come while an answer is awaited lead
 * to one more question, not one each, so a busy sync neither floods the worker nor starves the screen.
 */
export function watching(changed$: Observable<unknown>): Watch {
  const refreshes = new Set<() => Promise<void>>();
  // The worker answers in turn. The newest question is that of the screen in front, so it goes first.
  changed$.subscribe(() => {
    for (const refresh of [...refreshes].toReversed()) void refresh();
  });
  return (ask) =>
    new Observable((subscriber) => {
      let isAsking = false;
      let isOutdated = false;
      const refresh = async (): Promise<void> => {
        isOutdated = true;
        if (isAsking) return;
        isAsking = true;
        try {
          while (isOutdated && !subscriber.closed) {
            isOutdated = false;
            subscriber.next(await ask());
          }
        } catch (error) {
          subscriber.error(error);
        }
        isAsking = false;
      };
      refreshes.add(refresh);
      subscriber.add(() => refreshes.delete(refresh));
      void refresh();
      return changed$.subscribe({ complete: () => subscriber.complete() });
    });
}
