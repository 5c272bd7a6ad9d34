import type { UserAccess } from '../../engine/access.ts';
import type { Ref } from '../../engine/document.ts';
import { expiryOf } from '../../engine/shares.ts';

/**
 * Now, and each later time at which a role starts or ends, or a share of the given document does.
 * Access stands still between two of them, so what holds at each holds always.
 */
export function momentsOf(accesses: readonly UserAccess[], now: Date, doc?: Ref): Date[] {
  const bounds = accesses.flatMap((access) => [
    ...access.profile.tenures.flatMap(({ from, until }) => [from, until]),
    ...((doc && access.on(doc.doctype)?.shares) ?? [])
      .filter((share) => share.shareName === doc?.name)
      .map(expiryOf),
  ]);
  const later = [...new Set(bounds)].filter((time) => time > +now && time < Infinity);
  return [now, ...later.toSorted((a, b) => a - b).map((time) => new Date(time))];
}
