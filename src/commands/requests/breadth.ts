import type { UserAccess } from '../../engine/access.ts';
import type { DoctypeAccess } from '../../engine/doctype-access.ts';
import { LEVELS } from '../../engine/grants.ts';
import type { Mask } from '../../engine/rights.ts';

/** How much one access has beyond another. */
export interface Breadth {
  /** The doctypes on which it has more. */
  readonly opens: readonly string[];
  /** Whether it adds a System Manager's powers, which outweigh any number of rights. */
  readonly administrates: boolean;
  /** One for each right, at each scope and level, and for each screen and named permission. */
  readonly size: number;
}

export function breadthOf(before: UserAccess, after: UserAccess): Breadth {
  const gains = after.schema.parents
    .map(({ name }) => ({ name, count: gainsOn(before.on(name), after.on(name)) }))
    .filter(({ count }) => count > 0);
  const screens = after.screens.filter((screen) => !before.screens.includes(screen));
  const named = [...after.permissions].filter(
    (name) => !name.startsWith('TABLE_') && !before.has(name),
  );
  return {
    opens: gains.map(({ name }) => name),
    administrates: after.isSystemManager && !before.isSystemManager,
    size: gains.reduce((sum, { count }) => sum + count, screens.length + named.length),
  };
}

export function narrowestFirst(a: Breadth, b: Breadth): number {
  return Number(a.administrates) - Number(b.administrates) || a.size - b.size;
}

function gainsOn(before: DoctypeAccess | undefined, after: DoctypeAccess | undefined): number {
  if (!before || !after) return 0;
  const had = masksOf(before);
  return masksOf(after).reduce((sum, mask, index) => sum + bitsIn(mask & ~(had[index] ?? 0)), 0);
}

/** What reaches all documents, a team's, and one's own; then each field level. */
function masksOf({ all, team, own, fieldGrants }: DoctypeAccess): Mask[] {
  const masks = [all, all | team, all | team | own, ...Array<Mask>(LEVELS).fill(0)];
  for (const { level, rights } of fieldGrants) masks[3 + level] = (masks[3 + level] ?? 0) | rights;
  return masks;
}

function bitsIn(mask: Mask): number {
  return mask.toString(2).replaceAll('0', '').length;
}
