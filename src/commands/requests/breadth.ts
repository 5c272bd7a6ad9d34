import type { UserAccess } from '../../engine/access.ts';
import type { DoctypeAccess } from '../../engine/doctype-access.ts';
import { LEVELS } from '../../engine/grants.ts';
import { type Mask, maskOf } from '../../engine/rights.ts';

const SEEING = maskOf(['read', 'select', 'report', 'export', 'print', 'email']);

/** How much one access has beyond another. */
export interface Breadth {
  /** The doctypes on which it can change more, and those of which it can only see more. */
  readonly changes: readonly string[];
  readonly sees: readonly string[];
  /** Whether it adds a System Manager's powers, which outweigh any number of rights. */
  readonly administrates: boolean;
  /** One for each right, at each scope and level, and for each screen and named permission. */
  readonly size: number;
}

export function breadthOf(before: UserAccess, after: UserAccess): Breadth {
  const gains = after.schema.parents
    .map(({ name }) => ({ name, masks: gainsOn(before.on(name), after.on(name)) }))
    .filter(({ masks }) => masks.some((mask) => mask !== 0));
  const changing = gains.filter(({ masks }) => masks.some((mask) => (mask & ~SEEING) !== 0));
  const screens = after.screens.filter((screen) => !before.screens.includes(screen));
  const named = [...after.permissions].filter(
    (name) => !name.startsWith('TABLE_') && !before.has(name),
  );
  return {
    changes: changing.map(({ name }) => name),
    sees: gains.filter((gain) => !changing.includes(gain)).map(({ name }) => name),
    administrates: after.isSystemManager && !before.isSystemManager,
    size: gains
      .flatMap(({ masks }) => masks)
      .reduce((sum, mask) => sum + bitsIn(mask), screens.length + named.length),
  };
}

export function narrowestFirst(a: Breadth, b: Breadth): number {
  return Number(a.administrates) - Number(b.administrates) || a.size - b.size;
}

function gainsOn(before: DoctypeAccess | undefined, after: DoctypeAccess | undefined): Mask[] {
  if (!before || !after) return [];
  const had = masksOf(before);
  return masksOf(after).map((mask, index) => mask & ~(had[index] ?? 0));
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
