import { Observable } from 'rxjs';

/**
 * Asks now, and again after each change. Changes that come while an answer is awaited lead to one
 * more question, not one each, so a busy sync neither floods the worker nor starves the screen.
 */
export function watch<Value>(
  changed$: Observable<unknown>,
  ask: () => Promise<Value>,
): Observable<Value> {
  return new Observable((subscriber) => {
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
    void refresh();
    return changed$.subscribe({
      next: () => void refresh(),
      complete: () => subscriber.complete(),
    });
  });
}
