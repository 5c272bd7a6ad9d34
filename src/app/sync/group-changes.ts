import type { Problem } from '../../client/index.ts';

type Linked = Pick<Problem, 'id' | 'status'> & { readonly dependants: readonly string[] };

/** A change that only waits for another is shown under that one, not on a card of its own. */
export function groupChanges<Change extends Linked>(changes: readonly Change[]) {
  const built = new Set(changes.flatMap(({ dependants }) => dependants));
  const follows = ({ id, status }: Change): boolean => status !== 'refused' && built.has(id);
  return changes
    .filter((change) => !follows(change))
    .map((change) => ({
      change,
      followers: changes.filter((other) => follows(other) && change.dependants.includes(other.id)),
    }));
}
