import type { Directory } from '../../engine/directory.ts';
import { type Values, rowsOf, textOf } from '../../engine/document.ts';
import { type Tenure, isActive, tenuresOf } from '../../engine/held-roles.ts';
import { SYSTEM_MANAGER } from '../../engine/role-names.ts';

/** Two roles that one person must not hold at the same time. */
export interface RolePair {
  readonly first: string;
  readonly second: string;
  readonly reason: string | undefined;
}

/** A stretch of time, from now on, in which one user holds both roles of a pair. */
export interface Overlap {
  readonly pair: RolePair;
  /** The assignments that give its first role and its second. */
  readonly tenures: readonly [Tenure, Tenure];
  readonly from: number;
  readonly until: number;
}

export function pairsIn(settings: Values | undefined): RolePair[] {
  return rowsOf(settings, 'rolePairs').map((row) => ({
    first: textOf(row, 'first') ?? '',
    second: textOf(row, 'second') ?? '',
    reason: textOf(row, 'reason'),
  }));
}

/** A disabled user holds nothing, and an inactive role is held by nobody. */
export function overlapsOf(
  user: string,
  pairs: readonly RolePair[],
  directory: Directory,
  now: Date,
): Overlap[] {
  const record = directory.users.get(user);
  if (!record?.enabled) return [];
  const held = tenuresOf(record, directory.teamsOf(user)).filter(({ role }) =>
    isActive(directory, role),
  );
  // A role that administrates is System Manager under another name.
  const giving = (wanted: string): Tenure[] =>
    held.filter(
      ({ role }) =>
        role === wanted || (wanted === SYSTEM_MANAGER && directory.roles.get(role)?.administrate),
    );
  return pairs.flatMap((pair) =>
    giving(pair.first).flatMap((one) =>
      giving(pair.second).flatMap((other): Overlap[] => {
        const from = Math.max(+now, one.from, other.from);
        const until = Math.min(one.until, other.until);
        return from < until ? [{ pair, tenures: [one, other], from, until }] : [];
      }),
    ),
  );
}

/** Whether the known overlaps of the same pair, laid end to end, leave none of this one out. */
export function isCovered({ pair, from, until }: Overlap, known: readonly Overlap[]): boolean {
  const reach = known
    .filter((each) => each.pair === pair)
    .toSorted((a, b) => a.from - b.from)
    .reduce((end, each) => (each.from <= end ? Math.max(end, each.until) : end), from);
  return reach >= until;
}
