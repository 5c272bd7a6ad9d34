import { failure } from '../../errors/failure.ts';
import type { Entry } from '../../protocol/entry.ts';
import type { Problem } from '../../protocol/problem.ts';
import { settledBy } from './journal.ts';

/** What still needs its author: the server's last word, with the outbox replayed on top. */
export function openProblems(known: readonly Problem[], entries: readonly Entry[]): Problem[] {
  const ids = new Set(known.map(({ id }) => id));
  const settled = new Set(entries.flatMap(settledBy));
  const discarded = entries.flatMap((entry) =>
    'action' in entry && entry.action === 'discard' ? entry.entries : [],
  );
  const open = known
    .filter(({ id }) => !settled.has(id))
    .map((problem): Problem => {
      const isOrphaned =
        problem.status === 'waiting' && problem.dependsOn.some((id) => discarded.includes(id));
      return isOrphaned
        ? { ...problem, status: 'refused', error: failure('dependency-gone') }
        : problem;
    });
  // One that waits only for what has been settled will follow by itself.
  const following = new Set(settled);
  for (const { id, status, dependsOn } of open) {
    const awaited = dependsOn.filter((other) => ids.has(other));
    const follows = awaited.length > 0 && awaited.every((other) => following.has(other));
    if (status === 'waiting' && follows) following.add(id);
  }
  return open.filter(({ id }) => !following.has(id));
}
